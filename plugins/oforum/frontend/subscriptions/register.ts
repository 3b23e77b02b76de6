import { buttons, screens } from '../lists';
import { openFollowMenu } from './follow-menu';

buttons.add( 'subscriptions', () => [
	{ id: 'follow', run: ( { button } ) => openFollowMenu( button ) },
] );

screens.add( 'subscriptions', () => [
	{
		id: 'subscriptions',
		load: async () =>
			( await import( './subscription-list' ) ).SubscriptionList,
	},
] );
