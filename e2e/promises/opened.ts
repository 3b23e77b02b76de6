import type { TestSite } from '#e2e';
import { test as base } from '../stand-ins';
import {
	loadDump,
	localiser,
	releaseFile,
	SALTS,
	waitOutMidnight,
	type Held,
} from './release';

export interface OpenedRelease {
	site: TestSite;
	held: Held;
	/** One of the release's JSON files, with this site's address and today's dates. */
	recorded: ( name: string ) => ReturnType< typeof JSON.parse >;
}

/** A site with today's files on a release's database. Nothing has asked it for anything yet. */
export const test = base.extend< {
	open: ( version: string ) => Promise< OpenedRelease >;
} >( {
	async open( { newSite, receiver }, use ) {
		await use( async ( version ) => {
			const site = await newSite( { active: [], constants: SALTS } );
			await waitOutMidnight();

			const held = JSON.parse( releaseFile( version, 'held.json' ) );
			const localise = localiser( held, site, receiver.url );
			const read = ( name: string ) =>
				localise( releaseFile( version, name ) );
			await loadDump( site, read( 'database.sql' ) );

			return {
				site,
				held,
				recorded: ( name ) => JSON.parse( read( name ) ),
			};
		} );
	},
} );
