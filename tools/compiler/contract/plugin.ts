import { z } from 'zod';
import type { Capability, PostType, Role } from './content';
import { membersOf, type Feature } from './feature';
import type { AccessRule, Handler, Route } from './route';
import { runtimeFeature } from './runtime';
import type { Setting, Stored } from './setting';
import { withSlotsFilled } from './slots';
import type { Table } from './table';
import type { Job, Migration, Step } from './work';

type Declaration =
	| Capability
	| Feature
	| Job
	| Migration
	| PostType
	| Role
	| Route
	| Setting
	| Step
	| Stored
	| Table;

export interface Plugin {
	/** Its folder, text domain, admin page and the start of its error codes. */
	slug: string;
	/** Its display name and PHP namespace. */
	name: string;
	/** The start of its table and hook names, without the underscore. */
	prefix: string;
	restNamespace: string;
	/** The PHP class that enforces `access`. */
	gate: string;
	access: Record< string, AccessRule >;
	/** OpenAPI security schemes. */
	credentials: Record< string, Record< string, string > >;
	/** The static method that is told of each change to an `editable` table: type, id, before, after. */
	audit?: Handler;
	/** Static methods that give a handler's parameter of that name its value, such as `viewer`. */
	handlerArguments?: Record< string, Handler >;
	/** Front ends by name, each with its entry file. */
	bundles: Record< string, string >;
	/** All that its contract files export: the features, what they list, and schemas. A route or schema goes by its export's name. */
	declarations: Record< string, unknown >;
}

function withAddedFields( contract: Plugin ): Plugin[ 'declarations' ] {
	const added = declared( contract, 'feature' ).flatMap(
		( { addsFields = [] } ) => addsFields
	);
	const declarations = { ...contract.declarations };

	for ( const [ name, value ] of Object.entries( declarations ) ) {
		if ( value instanceof z.ZodType ) {
			declarations[ name ] = withSlotsFilled( value, added );
		}
	}
	for ( const { id } of declared( contract, 'route' ) ) {
		// Changed in place, because its feature lists this very object.
		const route = declarations[ id ] as Route;
		route.input &&= withSlotsFilled( route.input, added );
		route.output &&= withSlotsFilled( route.output, added );
	}

	return declarations;
}

/** Completes a plugin's contract with what the shared runtime needs. */
export function plugin( contract: Plugin ): Plugin {
	const jobHooks = declared( contract, 'job' ).map( ( { hook } ) => hook );
	const hasTasks = declared( contract, 'feature' ).some(
		( { queues = {} } ) =>
			Object.values( queues ).some( ( { type } ) => type === 'task' )
	);
	const runtime = runtimeFeature( contract, jobHooks, hasTasks );

	return {
		...contract,
		// The runtime's listeners come first, and its table and job last.
		declarations: {
			runtime,
			...withAddedFields( contract ),
			...membersOf( runtime ),
		},
	};
}

/** A plugin's declarations of one kind, each with the name it is exported under. */
export function declared< Kind extends Declaration[ 'kind' ] >(
	contract: Plugin,
	kind: Kind
) {
	return Object.entries( contract.declarations )
		.filter(
			( [ , value ] ) =>
				( value as Partial< Declaration > | undefined )?.kind === kind
		)
		.map( ( [ id, value ] ) => ( {
			...( value as Extract< Declaration, { kind: Kind } > ),
			id,
		} ) );
}
