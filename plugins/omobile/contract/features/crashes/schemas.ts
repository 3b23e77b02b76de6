import { id, map, timestamp, z } from '#contract';
import { CrashFrame } from '../traces';

export const CrashStatus = z.enum( [ 'open', 'resolved', 'ignored' ] );

export const Crash = z.object( {
	id: id(),
	fingerprint: z.string(),
	error_type: z.string(),
	message: z.string(),
	location: z.string().describe( 'The topmost of the app’s own frames.' ),
	platform: z
		.string()
		.describe( 'Of the first report, as are the next two.' ),
	app_version: z.string(),
	os_version: z.string(),
	count: z.int(),
	fatal_count: z.int(),
	devices: z.int().describe( 'How many installs have reported it.' ),
	status: CrashStatus,
	github_issue_url: z.string(),
	is_demo: z.boolean(),
	first_seen_at: timestamp(),
	last_seen_at: timestamp(),
	resolved_at: timestamp().nullable(),
	regressed_at: timestamp().nullable(),
} );

export const Breadcrumb = z.object( {
	timestamp: timestamp().nullable(),
	category: z.string(),
	level: z.string(),
	message: z.string(),
	data: map( z.string() ),
} );

export const traceFields = {
	stack_trace: z.string(),
	frames: z.array( CrashFrame ),
};

export const CrashReport = z.object( {
	id: id(),
	install_id: z.string(),
	platform: z.string(),
	app_version: z.string(),
	os_version: z.string(),
	device_model: z.string(),
	fatal: z.boolean(),
	message: z.string(),
	...traceFields,
	breadcrumbs: z.array( Breadcrumb ),
	occurred_at: timestamp(),
} );

export const CrashDay = z.object( {
	date: z.string(),
	count: z.int(),
	fatal_count: z.int(),
} );
