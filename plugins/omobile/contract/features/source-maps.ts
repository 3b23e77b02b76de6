import {
	column,
	feature,
	id,
	job,
	paging,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Platform } from '../core/devices';

export const SourceMap = z.object( {
	id: id(),
	platform: z.string(),
	app_version: z.string(),
	bundle: z.string(),
	bytes: z.int(),
	created_at: timestamp(),
} );

export const sourceMapsTable = table( {
	name: 'omobile_source_maps',
	summary: 'The source map of each release’s bundle.',
	columns: {
		id: column.id(),
		platform: column.varchar( 20 ),
		app_version: column.varchar( 50 ),
		bundle: column.varchar( 100 ).default( '' ),
		content_id: column.char( 32 ),
		bytes: column.bigint(),
		created_at: column.datetime(),
	},
	unique: { release_bundle: [ 'app_version', 'platform', 'bundle' ] },
	row: SourceMap,
	order: 'created_at DESC, id DESC',
} );

export const sourceMapPartsTable = table( {
	name: 'omobile_source_map_parts',
	summary:
		'Source maps, gzipped, in parts small enough for any database’s packet limit.',
	columns: {
		content_id: column.char( 32 ),
		part: column.int(),
		base64: column.longtext(),
		created_at: column.datetime(),
	},
	primary: [ 'content_id', 'part' ],
} );

export const uploadSourceMap = route( {
	summary:
		'Upload a release’s source map as the body, plain or gzipped. It replaces an earlier one.',
	method: 'POST',
	path: '/admin/source-maps',
	access: 'manager',
	input: z.object( {
		platform: Platform,
		app_version: text( 50 ).min( 1 ),
		bundle: text( 100 )
			.default( '' )
			.describe(
				'The bundle’s file name, if the release has more than one.'
			),
	} ),
	rawBody: 'application/octet-stream',
	output: SourceMap,
	status: 201,
	limits: { bodyBytes: 16 * 1024 * 1024, inflatedBytes: 48 * 1024 * 1024 },
	handler: 'SourceMaps\\SourceMaps::upload',
} );

export const listSourceMaps = route( {
	summary: 'List source maps, newest first.',
	method: 'GET',
	path: '/admin/source-maps',
	access: 'reader',
	input: z.object( {
		...paging(),
		platform: text( 20 ).default( '' ),
		app_version: text( 50 ).default( '' ),
	} ),
	output: z.array( SourceMap ),
	paged: true,
	handler: 'SourceMaps\\SourceMaps::page',
} );

export const getSourceMap = route( {
	summary: 'Get a source map with its content.',
	method: 'GET',
	path: '/admin/source-maps/{id}',
	access: 'reader',
	input: z.object( { id: id() } ),
	output: SourceMap.extend( { gzip_base64: z.string() } ),
	handler: 'SourceMaps\\SourceMaps::with_content',
} );

export const deleteSourceMap = route( {
	summary: 'Delete a source map.',
	method: 'DELETE',
	path: '/admin/source-maps/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'SourceMaps\\SourceMaps::delete',
} );

export const pruneSourceMapParts = job( {
	hook: 'omobile_prune_source_map_parts',
	summary: 'Deletes what interrupted uploads of source maps left behind.',
	every: 'daily',
	handler: 'SourceMaps\\SourceMapStore::prune',
} );

export const sourceMapsFeature = feature( {
	summary: 'Source maps, which make JavaScript traces readable.',
	needs: [ 'audit', 'crashes', 'devices', 'traces' ],
	tables: { sourceMapsTable, sourceMapPartsTable },
	routes: { uploadSourceMap, listSourceMaps, getSourceMap, deleteSourceMap },
	jobs: { pruneSourceMapParts },
} );
