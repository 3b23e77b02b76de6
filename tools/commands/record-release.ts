import { buildPlugins } from '../build';
import { nodeBin } from '../shell/paths';
import { run } from '../shell/processes';
import { ensureComposerPackages } from '../shell/system';
import { prepareAll } from '../test/layers';

/** Keeps this version's database and public names, for the tests of later versions. */
export default async function recordRelease(): Promise< void > {
	await prepareAll();
	await ensureComposerPackages();
	await buildPlugins();
	await run( nodeBin( 'tsx' ), [ 'e2e/promises/recording/record.ts' ] );
}
