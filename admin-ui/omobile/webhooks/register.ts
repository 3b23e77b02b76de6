import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'webhooks', () => [
	{
		id: 'webhooks',
		label: __( 'Webhooks', 'omobile' ),
		group: 'system',
		order: 20,
		load: () => import( './webhooks-tab' ),
	},
] );

demoKinds.add( 'webhooks', () => [
	{
		id: 'webhooks',
		label: __( 'Webhooks', 'omobile' ),
		tab: 'webhooks',
		order: 120,
	},
] );
