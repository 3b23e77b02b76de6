import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { CrashFrame, SourceMap } from '#omobile';
import { call, useRoute } from '../api';
import {
	mapOf,
	readMap,
	symbolicate,
	type ReadMap,
	type ShownFrame,
} from './symbolicate';

async function download( { id }: SourceMap ): Promise< [ number, ReadMap ] > {
	const { gzip_base64 } = await call( 'getSourceMap', { id } );
	const zipped = new Blob( [
		Uint8Array.from( atob( gzip_base64 ), ( letter ) =>
			letter.charCodeAt( 0 )
		),
	] );

	return [
		id,
		readMap(
			await new Response(
				zipped.stream().pipeThrough( new DecompressionStream( 'gzip' ) )
			).text()
		),
	];
}

export type MapState =
	'needless' | 'missing' | 'loading' | 'applied' | 'unfit' | Error;

/** A report's frames through its release's source maps, and as they were reported until those have loaded. */
export function useOriginalFrames( {
	frames,
	platform,
	app_version,
}: {
	frames: CrashFrame[];
	platform: string;
	app_version: string;
} ): { frames: ShownFrame[]; state: MapState } {
	const mappable =
		!! platform &&
		!! app_version &&
		frames.some( ( frame ) => mapOf( frame, [ { bundle: '' } ] ) );
	// What follows a plus sign or a space names the build, which a map need not.
	const release = app_version.split( /[+ (]/ )[ 0 ]!;
	const exact = useRoute(
		'listSourceMaps',
		{ platform, app_version, per_page: 100 },
		{ enabled: mappable }
	);
	const general = useRoute(
		'listSourceMaps',
		{ platform, app_version: release, per_page: 100 },
		{ enabled: mappable }
	);
	// While they load, these hold the maps of the report that was shown before.
	const listed = useMemo(
		() =>
			[ ...( exact.data ?? [] ), ...( general.data ?? [] ) ].filter(
				( map ) =>
					map.platform === platform &&
					[ app_version, release ].includes( map.app_version )
			),
		[ exact.data, general.data, platform, app_version, release ]
	);
	const needed = [
		...new Set(
			frames.flatMap( ( frame ) => mapOf( frame, listed ) ?? [] )
		),
	];

	const maps = useQuery( {
		queryKey: [ 'source maps', needed ],
		queryFn: async () =>
			new Map( await Promise.all( needed.map( download ) ) ),
		enabled: needed.length > 0,
		// Megabytes, and a new upload changes the key.
		staleTime: 'static',
	} );
	const shown = useMemo< ShownFrame[] | Error >( () => {
		try {
			return symbolicate( frames, ( frame ) =>
				maps.data?.get( mapOf( frame, listed )?.id ?? 0 )
			);
		} catch ( damaged ) {
			return damaged as Error;
		}
	}, [ frames, listed, maps.data ] );

	if ( ! mappable || shown instanceof Error ) {
		return { frames, state: shown instanceof Error ? shown : 'needless' };
	}
	const failure = exact.error ?? general.error ?? maps.error;
	const loading = [ exact, general, maps ].some(
		( query ) => query.isLoading || query.isPlaceholderData
	);
	if ( failure || loading || ! needed.length ) {
		return {
			frames,
			state: failure ?? ( loading ? 'loading' : 'missing' ),
		};
	}

	return {
		frames: shown,
		state: shown.some( ( { code } ) => code ) ? 'applied' : 'unfit',
	};
}
