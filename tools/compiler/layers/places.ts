/** Where a feature's files are: its folders say which feature and layer a file belongs to. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readTree } from '../../shell/files';
import { pluginDir, ROOT } from '../../shell/paths';

/** From the bottom up. The runtime lies below them all. */
export const LAYERS = [ 'core', 'features', 'edges' ] as const;

export type Layer = ( typeof LAYERS )[ number ];

export interface SourceFile {
	/** From the repository's root. */
	path: string;
	source: string;
	/** In kebab-case. Null for a file that serves the whole plugin, such as its list of features. */
	feature: string | null;
	/** Front-end folders are not grouped by layer. */
	layer: Layer | null;
}

export const kebabCase = ( name: string ): string =>
	name.replace( /(?<=.)[A-Z]/g, '-$&' ).toLowerCase();

/** `contentHealthFeature` declares `content-health`. */
export const featureName = ( exportName: string ): string =>
	kebabCase( exportName.replace( /Feature$/, '' ) );

const LAYERED = new RegExp(
	`^plugins/\\w+/(?:contract|src)/(${ LAYERS.join( '|' ) })/([\\w-]+)`
);
const FRONT_END = /^(?:plugins\/\w+\/frontend|admin-ui\/\w+)\/([\w-]+)(?:\/|$)/;

export function placeOf(
	path: string
): Pick< SourceFile, 'feature' | 'layer' > {
	const [ , layer, name ] = LAYERED.exec( path ) ?? [];
	if ( layer && name ) {
		return { feature: kebabCase( name ), layer: layer as Layer };
	}

	return { feature: FRONT_END.exec( path )?.[ 1 ] ?? null, layer: null };
}

/** A plugin's contract, PHP and front ends, without their tests. */
export function sourceFiles( slug: string ): SourceFile[] {
	const folders = [
		`plugins/${ slug }/contract`,
		`plugins/${ slug }/src`,
		`plugins/${ slug }/frontend`,
		`admin-ui/${ slug }`,
	].filter( ( folder ) => existsSync( join( ROOT, folder ) ) );

	return folders
		.flatMap( ( folder ) =>
			Object.entries( readTree( join( ROOT, folder ) ) ).map(
				( [ name, source ] ) => {
					const path = `${ folder }/${ name }`;

					return { path, source, ...placeOf( path ) };
				}
			)
		)
		.filter( ( { path } ) => ! /\.test\.tsx?$/.test( path ) );
}

/** The hand-written PHP by its path below the plugin's namespace, which leaves out the layer: `Polls/Poll.php`. */
export function classSources( slug: string ): Record< string, string > {
	return Object.fromEntries(
		LAYERS.map( ( layer ) => join( pluginDir( slug ), 'src', layer ) )
			.filter( ( folder ) => existsSync( folder ) )
			.flatMap( ( folder ) => Object.entries( readTree( folder ) ) )
	);
}
