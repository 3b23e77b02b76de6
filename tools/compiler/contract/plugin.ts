import type { Capability, PostType, Role } from './content';
import { membersOf, type Feature } from './feature';
import type { AccessRule, Route } from './route';
import { runtimeFeature } from './runtime';
import type { Setting, Stored } from './setting';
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
	/** The start of the global classes in `api/`. */
	classPrefix: string;
	restNamespace: string;
	/** The PHP class that enforces `access`. */
	gate: string;
	access: Record< string, AccessRule >;
	/** OpenAPI security schemes. */
	credentials: Record< string, Record< string, string > >;
	/** Front ends by name, each with its entry file. */
	bundles: Record< string, string >;
	/** All that its contract files export: the features, what they list, and schemas. A route or schema goes by its export's name. */
	declarations: Record< string, unknown >;
}

/** Completes a plugin's contract with what the shared runtime needs. */
export function plugin( contract: Plugin ): Plugin {
	const jobHooks = declared( contract, 'job' ).map( ( { hook } ) => hook );
	const runtime = runtimeFeature( contract, jobHooks );

	return {
		...contract,
		// The runtime's listeners come first, and its table and job last.
		declarations: {
			runtime,
			...contract.declarations,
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
