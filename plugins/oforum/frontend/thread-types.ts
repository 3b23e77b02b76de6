import { __ } from '@wordpress/i18n';

export const threadTypes = () => [
	{ value: 'discussion', label: __( 'Discussion', 'oforum' ) },
	{ value: 'question', label: __( 'Question', 'oforum' ) },
	{ value: 'announcement', label: __( 'Announcement', 'oforum' ) },
	{ value: 'showcase', label: __( 'Showcase', 'oforum' ) },
];
