import { useEffect, useRef, useState } from 'react';
import { isSignedOut } from '../api';
import type { Composing } from '../composer/lists';
import { kindOf, type UploadKind } from './kinds';

export interface Upload {
	id: number;
	file: File;
	/** From 0 to 1. */
	progress: number;
	stop: AbortController;
	/** Why it was refused. */
	refusal?: string;
}

let lastId = 0;

/** Sends files one after the other, so that they stand in the post in the order in which they were picked. */
export function useUploads( composing: Composing ) {
	const [ uploads, setUploads ] = useState< Upload[] >( [] );
	const turn = useRef( Promise.resolve() );
	const unfinished = useRef( new Set< AbortController >() );

	useEffect( () => {
		const stops = unfinished.current;

		return () => stops.forEach( ( stop ) => stop.abort() );
	}, [] );

	function update( { id }: Upload, changes: Partial< Upload > ) {
		setUploads( ( all ) =>
			all.map( ( each ) =>
				each.id === id ? { ...each, ...changes } : each
			)
		);
	}

	/** Cancels an upload, or dismisses its refusal. */
	function remove( { id, stop }: Upload ) {
		stop.abort();
		setUploads( ( all ) => all.filter( ( each ) => each.id !== id ) );
	}

	async function send( upload: Upload, kind: UploadKind ) {
		const { file, stop } = upload;
		try {
			// A web server may cut off a large body without saying why.
			if ( file.size > kind.limit.bytes ) {
				throw new Error( kind.limit.refusal );
			}
			const html = await kind.upload( file, {
				signal: stop.signal,
				onProgress: ( progress ) => update( upload, { progress } ),
			} );
			if ( ! stop.signal.aborted ) {
				composing.insertHtml( html );
			}
			remove( upload );
		} catch ( error ) {
			// The composer offers to sign in again.
			if ( isSignedOut( error ) ) {
				composing.showError( error );
				remove( upload );
			} else {
				update( upload, { refusal: ( error as Error ).message } );
			}
		} finally {
			unfinished.current.delete( stop );
		}
	}

	function add( files: File[], picked?: UploadKind ) {
		const added = files.map( ( file ) => ( {
			id: ++lastId,
			file,
			progress: 0,
			stop: new AbortController(),
		} ) );
		composing.showError( undefined );
		setUploads( ( all ) => [
			...all.filter( ( { refusal } ) => ! refusal ),
			...added,
		] );

		for ( const upload of added ) {
			unfinished.current.add( upload.stop );
			turn.current = turn.current.then( () =>
				send( upload, kindOf( upload.file, picked ) )
			);
		}
	}

	return { uploads, add, remove };
}
