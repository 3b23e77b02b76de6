import { relative } from 'node:path';
import { loadContracts, referencePath } from '../build/contracts';
import { compile } from '../compiler/compile';
import { UserError } from '../shell/cli';
import { readIfPresent } from '../shell/files';
import { ROOT } from '../shell/paths';

/** The reference pages are the only generated files that are committed, so only they can fall behind. */
export async function checkGenerated(): Promise< void > {
	for ( const contract of await loadContracts() ) {
		const path = referencePath( contract.slug );
		if ( readIfPresent( path ) !== compile( contract ).reference ) {
			throw new UserError(
				`${ relative( ROOT, path ) } does not match the contract. Run npm run build, and commit the result.`
			);
		}
	}
}
