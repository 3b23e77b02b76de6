import { buildBundles } from './bundles';
import { loadContracts, writeGenerated } from './contracts';

/** Makes both plugin folders ready to run. */
export async function buildPlugins( { docs = false } = {} ): Promise< void > {
	await writeGenerated( { docs } );
	for ( const contract of await loadContracts() ) {
		await buildBundles( contract );
	}
}
