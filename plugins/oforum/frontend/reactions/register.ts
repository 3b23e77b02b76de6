import { buttons } from '../lists';
import { pickReaction, react } from './reactions';

buttons.add( 'reactions', () => [
	{
		id: 'react',
		run: ( target ) => react( target, target.button.dataset.emoji ?? '' ),
	},
	{ id: 'pick-reaction', run: pickReaction },
] );
