import { buildBundles } from './bundles';
import { loadContracts, writeGenerated } from './contracts';
import { buildSdk } from './sdk';

/** Makes both plugin folders ready to run. */
export async function buildPlugins( { docs = false } = {} ): Promise< void > {
	await writeGenerated( { docs } );
	await buildSdk();
	for ( const contract of await loadContracts() ) {
		await buildBundles( contract );
	}
}
