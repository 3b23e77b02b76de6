import type { Capability, PostType, Role } from './content';
import type { AccessRule, Route } from './route';
import type { Setting, Stored } from './setting';
import { column, table, type Table } from './table';
import { job, type Job, type Migration, type Step } from './work';

type Declaration =
	| Capability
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
	/** All that its feature files export. A route or schema goes by its export's name. */
	declarations: Record< string, unknown >;
}

/** Completes a plugin's contract with what the shared runtime needs. */
export function plugin( contract: Plugin ): Plugin {
	const rateLimitsTable = table( {
		name: `${ contract.prefix }_rate_limits`,
		summary: 'Hits per rate-limit window.',
		columns: {
			bucket: column.char( 64 ),
			hits: column.int().default( 0 ),
			expires_at: column.datetime(),
		},
		primary: [ 'bucket' ],
		keys: { expires_at: [ 'expires_at' ] },
	} );
	const pruneRateLimits = job( {
		hook: `${ contract.prefix }_prune_rate_limits`,
		summary: 'Deletes rate-limit windows that have ended.',
		every: 'hourly',
		handler: 'Runtime\\RateLimitStore::prune',
	} );

	return {
		...contract,
		declarations: {
			...contract.declarations,
			rateLimitsTable,
			pruneRateLimits,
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
