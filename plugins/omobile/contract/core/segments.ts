import {
	column,
	feature,
	filter,
	id,
	map,
	onFilter,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from './demo';
import { Platform } from './devices';

const oneOrMore = z.union( [
	text( 64 ).min( 1 ),
	z.array( text( 64 ).min( 1 ) ).min( 1 ).max( 50 ),
] );
const days = z.int().min( 1 ).max( 3650 );

/** A device must meet every rule. Strict, since a misspelt rule that was dropped would select everyone. */
export const SegmentRules = z
	.object( {
		platform: Platform,
		min_app_version: text( 50 ).min( 1 ),
		max_app_version: text( 50 ).min( 1 ),
		min_os_version: text( 50 ).min( 1 ),
		max_os_version: text( 50 ).min( 1 ),
		locale: oneOrMore,
		timezone: oneOrMore,
		seen_within_days: days,
		not_seen_for_days: days,
		signed_in: z.boolean(),
		user_ids: z.array( id() ).min( 1 ).max( 1000 ),
		roles: z.array( text( 64 ).min( 1 ) ).min( 1 ).max( 50 ),
		plugin_rules: map(
			z
				.array( z.union( [ text( 64 ).min( 1 ), z.int() ] ) )
				.min( 1 )
				.max( 50 )
		).describe(
			'Rules that other plugins offer, each with the values of which the signed-in user must have one.'
		),
	} )
	.partial()
	.strict();

export const SegmentInput = z.object( {
	name: text( 100 ).min( 1 ),
	rules: SegmentRules,
} );

export const Segment = z.object( {
	id: id(),
	name: z.string(),
	rules: SegmentRules,
	is_demo: z.boolean(),
	updated_at: timestamp(),
} );

export const segmentsTable = table( {
	name: 'omobile_segments',
	summary: 'Named rules that select devices.',
	columns: {
		id: column.id(),
		name: column.varchar( 100 ),
		rules: column.text().json(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
	row: Segment,
	order: 'name, id',
	editable: {
		by: 'id',
		auditAs: 'segment',
		missing: 'There is no such segment. It may have been deleted.',
	},
} );

export const SegmentSize = z.object( {
	devices: z.int(),
	reachable: z
		.int()
		.describe( 'Those that are active and have a push token.' ),
	total: z.int().describe( 'All devices, matching or not.' ),
} );

export const listSegments = route( {
	summary: 'List the segments by name.',
	method: 'GET',
	path: '/admin/segments',
	access: 'releaseReader',
	output: z.array( Segment ),
	handler: 'Tables\\SegmentsTable::all',
} );

export const listPluginRules = route( {
	summary: 'List the segment rules that other plugins offer.',
	method: 'GET',
	path: '/admin/segments/plugin-rules',
	access: 'reader',
	output: z.array(
		z.object( {
			name: z.string(),
			label: z.string(),
			choices: z.array(
				z.object( { value: z.string(), label: z.string() } )
			),
		} )
	),
	handler: 'Segments\\PluginRules::describe',
} );

export const countSegment = route( {
	summary: 'Count the devices that match some rules.',
	method: 'POST',
	path: '/admin/segments/count',
	access: 'reader',
	input: z.object( { rules: SegmentRules } ),
	output: SegmentSize,
	handler: 'Segments\\Segments::size',
} );

export const createSegment = route( {
	summary: 'Create a segment.',
	method: 'POST',
	path: '/admin/segments',
	access: 'manager',
	input: SegmentInput,
	output: Segment,
	status: 201,
	handler: 'Segments\\Segments::save',
} );

export const updateSegment = route( {
	summary: 'Replace a segment’s name and rules.',
	method: 'PUT',
	path: '/admin/segments/{id}',
	access: 'manager',
	input: SegmentInput.extend( { id: id() } ),
	output: Segment,
	handler: 'Segments\\Segments::save',
} );

export const deleteSegment = route( {
	summary: 'Delete a segment that nothing targets.',
	method: 'DELETE',
	path: '/admin/segments/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'Segments\\Segments::delete',
} );

export const segmentsFeature = feature( {
	summary: 'Groups of devices, by rules.',
	needs: [ 'demo', 'devices' ],
	tables: { segmentsTable },
	routes: {
		listSegments,
		listPluginRules,
		countSegment,
		createSegment,
		updateSegment,
		deleteSegment,
	},
	addsFields: [ demoCounts.add( { segments: z.int() } ) ],
	listens: {
		add_demo_segments: onFilter(
			'omobile_demo_sets',
			'Segments\\DemoSegments::register',
			{ priority: 45 }
		),
		list_devices_of_segment: onFilter(
			'omobile_device_conditions',
			'Segments\\Segments::narrow_device_list'
		),
	},
	fires: {
		omobile_segment_rules: filter(
			'Filters the rules that other plugins offer to segments.',
			{
				rules: 'By name: a `label`, a `choices` function that gives labels by value, and a `condition` function that makes prepared SQL of the chosen values and a column of user ids.',
			}
		),
	},
} );
