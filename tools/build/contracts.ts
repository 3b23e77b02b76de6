import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from '#contract';
import { compile } from '../compiler/compile';
import { sdkContract } from '../compiler/emit/sdk';
import { readIfPresent, syncTree, write } from '../shell/files';
import { pluginDir, PLUGINS, ROOT } from '../shell/paths';

export const loadContracts = (): Promise< Plugin[] > =>
	Promise.all(
		PLUGINS.map(
			async ( slug ) =>
				(
					await import(
						pathToFileURL(
							join( pluginDir( slug ), 'contract/index.ts' )
						).href
					)
				).contract
		)
	);

export const referencePath = ( slug: string ): string =>
	join( ROOT, `docs/${ slug }/reference.md` );

/** Writes each plugin's `generated/` folder and the SDK's types and, if asked, each reference page, which is committed. */
export async function writeGenerated( { docs = false } = {} ): Promise< void > {
	const sdk: Record< string, string > = {};
	for ( const contract of await loadContracts() ) {
		const { generated, reference } = compile( contract );
		syncTree( join( pluginDir( contract.slug ), 'generated' ), generated );
		sdk[ `${ contract.slug }.ts` ] = sdkContract( contract );
		if (
			docs &&
			readIfPresent( referencePath( contract.slug ) ) !== reference
		) {
			write( referencePath( contract.slug ), reference );
		}
	}
	syncTree( join( ROOT, 'sdk/src/generated' ), sdk );
}
