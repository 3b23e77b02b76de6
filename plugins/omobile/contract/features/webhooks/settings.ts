import { addressRange, setting, z } from '#contract';

export const webhookAllowedAddresses = setting( {
	name: 'omobile_webhook_allowed_addresses',
	group: 'Webhooks',
	label: 'Private addresses that webhooks may reach',
	help: 'Private, loopback and link-local addresses are refused unless they are listed here, as addresses or CIDR ranges, one per line.',
	schema: z.array( addressRange() ).max( 100 ),
	default: [],
	guard: true,
} );

export const webhookLogDays = setting( {
	name: 'omobile_webhook_log_days',
	group: 'Webhooks',
	label: 'Days to keep the delivery log',
	help: 'Older deliveries are deleted, and can no longer be resent.',
	schema: z.int().min( 1 ).max( 365 ),
	default: 14,
} );
