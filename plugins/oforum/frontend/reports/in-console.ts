import { __ } from '@wordpress/i18n';
import { consoleSections } from '../moderation/sections';
import { ReportList } from './report-list';

consoleSections.add( 'reports', ( counts ) => [
	{
		id: 'reports',
		order: 20,
		label: __( 'Flagged Reports', 'oforum' ),
		count: counts?.reports,
		List: ReportList,
	},
] );
