import { buttons } from '../lists';

buttons.add( 'history', () => [
	{
		id: 'history',
		run: async ( { postId } ) =>
			( await import( './dialogs' ) ).showHistory( postId ),
	},
] );
