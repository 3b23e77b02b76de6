import type { z } from 'zod';
import type { Setting } from './setting';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** `Class::method`, below the plugin's namespace: `Config\\FlagRoutes::save`. */
export type Handler = `${ string }::${ string }`;

export interface Limits {
	/** Largest request body, in bytes. */
	bodyBytes: number;
	/** Largest body once its gzip is undone. Without it, `bodyBytes` holds then too. */
	inflatedBytes?: number;
	/** Deepest nesting of a JSON body. */
	depth: number;
	/** A `caller` is whoever the plugin's gate recognised; failing that, the address. A setting lets the owner choose the number. */
	rate?: {
		requests: number | Setting< string, z.ZodInt >;
		seconds: number;
		per: 'address' | 'caller';
	};
}

export const DEFAULT_LIMITS: Limits = { bodyBytes: 64 * 1024, depth: 16 };

export interface RouteDeclaration< Access extends string, Input, Output > {
	summary: string;
	method: Method;
	/** `{name}` stands for the input field of that name. */
	path: `/${ string }`;
	access: Access;
	/** Path, query and body fields together. */
	input?: Input;
	/** The media type of a body that is not fields. The handler reads it with `Body::raw()`. */
	rawBody?: string;
	/** Without one, the route answers 204. */
	output?: Output;
	status?: 200 | 201 | 202;
	/** Further success statuses, which the handler gives through a `Reply`. */
	otherStatuses?: number[];
	/** The body of its errors, where an outside protocol forbids WordPress's shape. */
	error?: z.ZodType;
	/** The output is one page of a list, sent with `X-WP-Total` and `X-WP-TotalPages`. */
	paged?: true;
	limits?: Partial< Limits >;
	/** Each parameter gets the input field of its name. `$input` gets them all, and `$request` the request. */
	handler: Handler;
}

export interface Route<
	Input extends z.ZodObject | undefined = z.ZodObject | undefined,
	Output extends z.ZodType | undefined = z.ZodType | undefined,
> extends RouteDeclaration< string, Input, Output > {
	kind: 'route';
	input: Input;
	output: Output;
	limits: Limits;
}

export interface AccessRule {
	/** Who gets in, as a sentence for the reference. */
	summary: string;
	/** Names from the plugin's `credentials`, any one of which serves; `none` admits guests. */
	credentials: string[];
	/** Headers that the rule demands, with what each holds. */
	headers?: Record< string, string >;
}

/** Makes a plugin's `route()`, which accepts only that plugin's access rules. */
export function routesWith< Access extends string >() {
	return <
		Input extends z.ZodObject | undefined = undefined,
		Output extends z.ZodType | undefined = undefined,
	>(
		declaration: RouteDeclaration< Access, Input, Output >
	): Route< NoInfer< Input >, NoInfer< Output > > => ( {
		...declaration,
		kind: 'route',
		input: declaration.input as Input,
		output: declaration.output as Output,
		limits: { ...DEFAULT_LIMITS, ...declaration.limits },
	} );
}

type InputOf< R extends Route > = R[ 'input' ] extends z.ZodObject
	? z.input< R[ 'input' ] >
	: Record< string, never >;
type OutputOf< R extends Route > = R[ 'output' ] extends z.ZodType
	? z.output< R[ 'output' ] >
	: null;

/** Each route's input and output by name: what a client is typed from. */
export type ApiOf< Declarations > = {
	[
		Name in keyof Declarations as Declarations[ Name ] extends Route
			? Name
			: never
	]: Declarations[ Name ] extends Route
		? {
				input: InputOf< Declarations[ Name ] >;
				output: OutputOf< Declarations[ Name ] >;
			}
		: never;
};
