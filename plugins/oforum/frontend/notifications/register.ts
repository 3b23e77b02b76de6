import { buttons, screens } from '../lists';

buttons.add( 'notifications', () => [
	{
		id: 'bell',
		run: async ( { button } ) =>
			( await import( './bell' ) ).openBell( button ),
	},
] );

screens.add( 'notifications', () => [
	{
		id: 'notifications',
		load: async () =>
			( await import( './notification-list' ) ).NotificationList,
	},
] );
