import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declared, type Plugin } from '#contract';
import { readTree } from '../shell/files';
import { pluginDir, ROOT } from '../shell/paths';
import { UserError } from '../shell/cli';
import { classMap } from './emit/class-map';
import { commandTable, routeCommandTable } from './emit/commands';
import { listenersClass } from './emit/listeners';
import {
	footprint,
	hints,
	manifest,
	postTypes,
	settingLabels,
	settings,
} from './emit/manifest';
import { openApi } from './emit/openapi';
import { pageFaults, pageFiles } from './emit/pages';
import { phpData } from './emit/php';
import { personalDataTable, policyParagraphs } from './emit/privacy';
import { queueTable } from './emit/queues';
import { reference } from './emit/reference';
import { routeCalls } from './emit/route-calls';
import { clientTable, routeTable } from './emit/routes';
import { schema } from './emit/schema';
import { handlerCalls, shapes } from './emit/shapes';
import { tableClasses } from './emit/tables/classes';
import { firedHooks, publicMethods } from './handlers';
import { classSources, sourceFiles } from './layers/places';
import { layerFaults, placedFeatures } from './layers/verify-layers';
import { faultsOf } from './verify';
import { featureFaults } from './verify-features';
import { queueFaults } from './verify-queues';
import { tableFaults } from './verify-tables';

/** WordPress reads a plugin's version and needs from the main file's header, so that is where they are declared. */
export function headerOf( slug: string, field: string ): string {
	const value = new RegExp( `^ \\* ${ field }: +(.+)$`, 'm' ).exec(
		readFileSync( join( pluginDir( slug ), `${ slug }.php` ), 'utf8' )
	)?.[ 1 ];
	if ( ! value ) {
		throw new UserError( `${ slug }.php has no ${ field } header.` );
	}

	return value;
}

export const versionOf = ( slug: string ): string =>
	headerOf( slug, 'Version' );

/** The shared PHP under this plugin's own names, so that two plugins of different versions never clash. */
function runtime( contract: Plugin ): Record< string, string > {
	return Object.fromEntries(
		Object.entries(
			readTree( join( ROOT, 'tools/compiler/runtime' ) )
		).map( ( [ path, source ] ) => [
			`Runtime/${ path }`,
			source
				.replaceAll( 'PluginNamespace', contract.name )
				.replaceAll( 'plugin-slug', contract.slug )
				.replaceAll( 'plugin_slug', contract.slug )
				.replaceAll( 'plugin_prefix', contract.prefix ),
		] )
	);
}

export interface Compiled {
	/** By path below the plugin's `generated/` folder. */
	generated: Record< string, string >;
	reference: string;
}

function refuse( contract: Plugin, faults: string[] ): void {
	if ( faults.length ) {
		throw new UserError(
			`The ${ contract.name } contract does not compile:\n- ${ faults.join( '\n- ' ) }`
		);
	}
}

export function compile( contract: Plugin ): Compiled {
	const version = versionOf( contract.slug );
	refuse( contract, [ ...tableFaults( contract ) ] );
	const shared = { ...runtime( contract ), ...tableClasses( contract ) };
	const files = sourceFiles( contract.slug );
	const sources = {
		...classSources( contract.slug ),
		...shared,
	};
	const methods = publicMethods( sources );
	refuse( contract, [
		...faultsOf( contract, methods ),
		...queueFaults( contract, methods ),
		...layerFaults( contract, files ),
		...pageFaults( contract, methods ),
		...featureFaults( contract, methods, firedHooks( sources ) ),
	] );
	const calls = routeCalls( contract, methods );
	const classes = {
		...shared,
		...calls.files,
		'Runtime/Shapes.php': shapes( contract ),
		'Listeners.php': listenersClass( contract, methods ),
	};

	return {
		generated: {
			...classes,
			'commands.php': phpData( commandTable( contract ) ),
			'route-commands.php': phpData( routeCommandTable( contract ) ),
			'personal-data.php': phpData( personalDataTable( contract ) ),
			'privacy-policy.php': phpData( policyParagraphs( contract ) ),
			'queues.php': phpData( queueTable( contract ) ),
			'manifest.php': phpData( manifest( contract, version ) ),
			'classes.php': phpData(
				classMap( contract, Object.keys( classes ) )
			),
			'routes.php': phpData( routeTable( contract, calls.handlers ) ),
			'schema.php': phpData( schema( contract ) ),
			'footprint.php': phpData( footprint( contract ) ),
			'settings.php': phpData( settings( contract ) ),
			'setting-labels.php': phpData( settingLabels( contract ) ),
			'hints.php': phpData( hints( contract ) ),
			'post-types.php': phpData( postTypes( contract ) ),
			...pageFiles( contract ),
			'openapi.json': openApi( contract, version ),
			'dev/client.ts': clientTable( contract ),
			'dev/handler-calls.php': handlerCalls(
				contract,
				declared( contract, 'route' ).filter(
					( { id } ) => ! calls.handlers.has( id )
				),
				( handler ) => methods.get( handler )?.parameters.length ?? 0
			),
		},
		reference: reference( contract, placedFeatures( contract, files ) ),
	};
}
