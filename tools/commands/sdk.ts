import { writeGenerated } from '../build/contracts';
import { buildSdk } from '../build/sdk';

/** What `npm pack` in sdk/ runs first. */
export default async function sdk(): Promise< void > {
	await writeGenerated();
	await buildSdk();
}
