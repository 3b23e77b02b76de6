import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import {
	FieldRow,
	FormDialog,
	SelectField,
	TextField,
	toast,
	useForm,
	useSettled,
	type EditorProps,
	type Field,
} from '#kit';
import type { Api } from '#oforum';
import { change, site, useRoute } from '../api';
import { ListPicker, Picked, SearchPicker } from '../pickers/picker';

export type Group = Api[ 'createGroup' ][ 'output' ];

function Sources( { value, onChange, error }: Field< Group[ 'sources' ] > ) {
	const [ search, setSearch ] = useState( '' );
	const q = useSettled( search.trim() );
	const found = useRoute( 'findGroupSources', { q } ).data;
	const without = ( removed: string ) =>
		value.filter( ( { key } ) => key !== removed );

	return (
		<SearchPicker
			label={ __( 'From other plugins', 'oforum' ) }
			help={ __(
				'With WooCommerce, those who have bought a product, until it is refunded.',
				'oforum'
			) }
			error={ error }
			search={ search }
			onSearch={ setSearch }
			found={ found?.filter(
				( source ) => ! value.some( ( { key } ) => key === source.key )
			) }
			onPick={ ( source ) => onChange( [ ...value, source ] ) }
		>
			<Picked
				choices={ value }
				onRemove={ ( key ) => onChange( without( key ) ) }
			/>
		</SearchPicker>
	);
}

export function GroupDialog( { item, onClose }: EditorProps< Group > ) {
	const form = useForm(
		{
			name: item?.name ?? '',
			slug: item?.slug ?? '',
			roles: item?.roles ?? [],
			sources: item?.sources ?? [],
			who_can_mention: item?.who_can_mention ?? 'moderators',
		},
		async ( values ) => {
			await ( item
				? change( 'updateGroup', { ...values, id: item.id } )
				: change( 'createGroup', values ) );
			toast( __( 'Group saved.', 'oforum' ) );
		}
	);

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit group', 'oforum' )
					: __( 'New group', 'oforum' )
			}
			submitLabel={ __( 'Save group', 'oforum' ) }
			onClose={ onClose }
		>
			<TextField
				label={ __( 'Name', 'oforum' ) }
				{ ...form.field( 'name' ) }
			/>
			<ListPicker
				label={ __( 'Roles', 'oforum' ) }
				help={ __(
					'Everyone with one of these is in the group.',
					'oforum'
				) }
				choices={ Object.entries( site.roles ).map(
					( [ key, name ] ) => ( { key, name } )
				) }
				{ ...form.field( 'roles' ) }
			/>
			<Sources { ...form.field( 'sources' ) } />
			<FieldRow>
				<TextField
					label={ __( 'Mention', 'oforum' ) }
					help={ __(
						'What follows the @. Leave empty to make it from the name.',
						'oforum'
					) }
					code
					{ ...form.field( 'slug' ) }
				/>
				<SelectField< Group[ 'who_can_mention' ] >
					label={ __( 'Who can mention it', 'oforum' ) }
					help={ __(
						'A group of more than 100 is never notified.',
						'oforum'
					) }
					options={ [
						{
							value: 'moderators',
							label: __( 'Moderators', 'oforum' ),
						},
						{
							value: 'members',
							label: __( 'Members who are not new', 'oforum' ),
						},
						{ value: 'nobody', label: __( 'Nobody', 'oforum' ) },
					] }
					{ ...form.field( 'who_can_mention' ) }
				/>
			</FieldRow>
		</FormDialog>
	);
}
