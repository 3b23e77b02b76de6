import { __, sprintf } from '@wordpress/i18n';
import { Form, SelectField, TextareaField, ToggleField, useForm } from '#kit';
import type { Setup } from '#oforum';
import { change } from '../api';

const SUGGESTED_ROOMS = [
	__( 'General', 'oforum' ),
	__( 'Introductions', 'oforum' ),
	__( 'Help', 'oforum' ),
];

const linesOf = ( text: string ): string[] =>
	text.split( '\n' ).filter( ( line ) => line.trim() );

function roomsHelp( { rooms }: Setup ): string {
	return rooms.length
		? sprintf(
				/* translators: %s: a list of room names. */
				__( 'One name on each line. You already have: %s.', 'oforum' ),
				rooms.join( ', ' )
			)
		: __(
				'A room holds the threads on one subject. Write one name on each line.',
				'oforum'
			);
}

function registrationHelp( { registration }: Setup ): string {
	return (
		registration.obstacle ||
		sprintf(
			/* translators: %s: a role's name, such as Subscriber. */
			__(
				'Posting needs an account. This switch is for the whole site, and new people get the role %s.',
				'oforum'
			),
			registration.role
		)
	);
}

function menuHelp( { menu }: Setup ): string {
	return menu.has_link
		? __( 'Your menu already leads to the forum.', 'oforum' )
		: menu.obstacle ||
				__(
					'The link goes at the end of your main menu. If you have none yet, one is made from your pages.',
					'oforum'
				);
}

export function SetupForm( {
	setup,
	onSaved,
}: {
	setup: Setup;
	onSaved: () => void;
} ) {
	const { registration, menu } = setup;
	const isNew = ! setup.rooms.length;
	const form = useForm(
		{
			rooms: isNew ? SUGGESTED_ROOMS.join( '\n' ) : '',
			readers: setup.guests_read ? 'everyone' : 'members',
			registration: registration.is_open,
			menu_link: menu.has_link || ( isNew && ! menu.obstacle ),
		},
		async ( { rooms, readers, ...switches } ) => {
			await change( 'applySetup', {
				...switches,
				rooms: linesOf( rooms ),
				guests_read: readers === 'everyone',
			} );
			onSaved();
		}
	);

	return (
		<Form form={ form } submitLabel={ __( 'Finish setup', 'oforum' ) }>
			<TextareaField
				{ ...form.field( 'rooms' ) }
				label={
					isNew
						? __( 'First rooms', 'oforum' )
						: __( 'More rooms', 'oforum' )
				}
				help={ roomsHelp( setup ) }
			/>
			<SelectField
				{ ...form.field( 'readers' ) }
				label={ __( 'Who may read', 'oforum' ) }
				help={ __(
					'You can also close a single room, on the Rooms tab.',
					'oforum'
				) }
				options={ [
					{ value: 'everyone', label: __( 'Everyone', 'oforum' ) },
					{
						value: 'members',
						label: __( 'Only people who are signed in', 'oforum' ),
					},
				] }
			/>
			<ToggleField
				{ ...form.field( 'registration' ) }
				label={ __( 'People can create an account', 'oforum' ) }
				help={ registrationHelp( setup ) }
				disabled={ !! registration.obstacle }
			/>
			<ToggleField
				{ ...form.field( 'menu_link' ) }
				label={ __( 'Show the forum in the site’s menu', 'oforum' ) }
				help={ menuHelp( setup ) }
				disabled={ menu.has_link || !! menu.obstacle }
			/>
		</Form>
	);
}
