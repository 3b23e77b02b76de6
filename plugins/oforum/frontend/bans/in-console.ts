import { __ } from '@wordpress/i18n';
import { consoleSections } from '../moderation/sections';
import { BanList } from './ban-list';
import { moderatesForum } from '../reach';

consoleSections.add( 'bans', () => [
	moderatesForum() && {
		id: 'bans',
		order: 40,
		label: __( 'IP Bans', 'oforum' ),
		List: BanList,
	},
] );
