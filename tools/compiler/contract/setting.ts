import { z } from 'zod';
import { addressRange, json, map } from './fields';

export interface Setting<
	Name extends string = string,
	Schema extends z.ZodType = z.ZodType,
> {
	kind: 'setting';
	/** The WordPress option that holds it. */
	name: Name;
	/** The heading it stands under on the Settings tab. */
	group: string;
	label: string;
	help: string;
	schema: Schema;
	default: z.output< Schema >;
	/** Turn off for a large or rarely read value. */
	autoload?: false;
	/** It protects the site, so the administrator is mailed when it changes. OMobile's audit log does that. */
	guard?: true;
}

/** An option that the site's owner edits. */
export const setting = < const Name extends string, Schema extends z.ZodType >(
	declaration: Omit< Setting< Name, Schema >, 'kind' >
): Setting< Name, Schema > => ( { ...declaration, kind: 'setting' } );

/** Every plugin declares this one: the runtime's `ClientAddress` reads it. */
export const trustedProxiesSetting = < const Prefix extends string >(
	prefix: Prefix,
	group: string
) =>
	setting( {
		name: `${ prefix }_trusted_proxies` as const,
		group,
		label: 'Trusted proxies',
		help: 'Addresses or CIDR ranges of your own load balancers or CDN, one per line. X-Forwarded-For counts only when it comes from one of them.',
		schema: z.array( addressRange() ).max( 200 ),
		default: [],
	} );

/** The settings among all that a plugin's features export. */
export const settingsIn = < Exports extends object >( exports: Exports ) =>
	Object.values( exports ).filter(
		( value ) => value?.kind === 'setting'
	) as Extract< Exports[ keyof Exports ], Setting >[];

/** The settings' values as one object, for a route's input or output. */
export function valuesOf< const Settings extends Setting[] >(
	...settings: Settings
) {
	const shape = Object.fromEntries(
		settings.map( ( { name, schema } ) => [ name, schema ] )
	);

	return z.object(
		shape as { [ S in Settings[ number ] as S[ 'name' ] ]: S[ 'schema' ] }
	);
}

/** What `Settings::fields()` returns for each setting: enough to draw its control. */
export const SettingField = z.object( {
	name: z.string(),
	group: z.string(),
	label: z.string(),
	help: z.string(),
	schema: map( json() ),
	default: json(),
	value: json(),
} );

export interface Stored {
	kind: 'stored';
	/** A `user option` is user meta behind the site's table prefix, as `update_user_option()` writes it. */
	in: 'option' | 'user meta' | 'user option' | 'post meta';
	name: string;
	summary: string;
}

/** A value that the plugin keeps for itself, declared so that uninstalling removes it. */
export const stored = ( declaration: Omit< Stored, 'kind' > ): Stored => ( {
	...declaration,
	kind: 'stored',
} );
