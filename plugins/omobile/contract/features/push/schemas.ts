import { id, text, timestamp, z } from '#contract';
import { PushContent, pushContent, PushDriverName } from '../push-drivers';
import { PUSH_FIELDS } from '../push-drivers/fields';

export const pushInstallId = text( 64 ).min( 1 );

export const PushContentInput = z.object( {
	...pushContent.given,
	variants: z
		.array(
			z
				.object( pushContent.givenInVariant )
				.partial()
				.extend( {
					ab_variant: text( PUSH_FIELDS.ab_variant.longest ).min( 1 ),
					weight: z.int().min( 1 ).max( 100 ).default( 50 ),
				} )
				.strict()
		)
		.max( 5 )
		.default( [] )
		.describe(
			'An A/B test. A field that a variant leaves out comes from the push.'
		),
} );

export const PushAudienceInput = z
	.object( {
		segment_id: id(),
		user_ids: z.array( id() ).min( 1 ).max( 1000 ),
		install_id: pushInstallId,
	} )
	.partial();

const counts = {
	recipients: z.int(),
	pending: z.int(),
	sent: z.int(),
	failed: z.int(),
	unknown: z.int(),
	cancelled: z.int(),
	opened: z.int(),
};

export const PushResults = z.object( {
	...counts,
	variants: z.array( z.object( { ab_variant: z.string(), ...counts } ) ),
	failures: z.array(
		z.object( {
			driver: PushDriverName,
			status: z
				.enum( [ 'failed', 'unknown', 'pending' ] )
				.describe( '`pending` will be tried again.' ),
			reason: z.string(),
			count: z.int(),
			explanation: z.string(),
		} )
	),
} );

export const PushStatus = z.enum( [
	'queued',
	'sending',
	'sent',
	'failed',
	'no_recipients',
	'cancelled',
	'replaced',
] );

/** A push's content, with each variant filled in. */
export const ComposedPush = PushContent.extend( {
	variants: z.array(
		z.object( { ...pushContent.storedInVariant, weight: z.int() } )
	),
} );

export const QueuedPush = z.object( {
	id: id(),
	...ComposedPush.shape,
	audience: z
		.object( {
			segment_id: id(),
			user_ids: z.array( id() ),
			install_id: z.string(),
		} )
		.partial()
		.describe( 'Empty for everyone.' ),
	source: z.enum( [ 'api', 'plugin', 'post' ] ),
	status: PushStatus,
	scheduled_at: timestamp(),
	finished_at: timestamp().nullable(),
	created_at: timestamp(),
} );

export const Push = QueuedPush.extend( { results: PushResults } );
