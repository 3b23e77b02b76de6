import { __ } from '@wordpress/i18n';
import {
	FieldRow,
	FormDialog,
	NumberField,
	SelectField,
	TextareaField,
	TextField,
	toast,
	useForm,
} from '#kit';
import { change, type Room } from '../api';
import { RightsFields, rightsOf } from './rights-fields';
import { RightsPreview } from './rights-preview';
import { roomOptions } from './room-options';

const COLORS = [
	'#38BDF8',
	'#6366F1',
	'#A855F7',
	'#EC4899',
	'#EF4444',
	'#F59E0B',
	'#22C55E',
	'#14B8A6',
	'#64748B',
];

interface Props {
	room?: Room;
	rooms: Room[];
	onClose: () => void;
}

export function RoomDialog( { room, rooms, onClose }: Props ) {
	const form = useForm(
		{
			name: room?.name ?? '',
			slug: room?.slug ?? '',
			description: room?.description ?? '',
			icon: room?.icon ?? '💬',
			color: room?.color ?? COLORS[ rooms.length % COLORS.length ]!,
			...rightsOf( room ),
			parent_id: room?.parent_id ?? 0,
			order:
				room?.order ??
				Math.max( -1, ...rooms.map( ( { order } ) => order ) ) + 1,
		},
		async ( values ) => {
			await ( room
				? change( 'updateRoom', { ...values, id: room.id } )
				: change( 'createRoom', values ) );
			toast( __( 'Room saved.', 'oforum' ) );
		}
	);
	const parents = rooms.filter(
		( { id, parent_id } ) => ! parent_id && id !== room?.id
	);

	return (
		<FormDialog
			form={ form }
			title={
				room ? __( 'Edit room', 'oforum' ) : __( 'New room', 'oforum' )
			}
			submitLabel={ __( 'Save room', 'oforum' ) }
			onClose={ onClose }
		>
			<TextField
				label={ __( 'Name', 'oforum' ) }
				{ ...form.field( 'name' ) }
			/>
			<TextareaField
				label={ __( 'Description', 'oforum' ) }
				rows={ 2 }
				{ ...form.field( 'description' ) }
			/>
			<FieldRow>
				<TextField
					label={ __( 'Icon', 'oforum' ) }
					help={ __( 'An emoji, or a letter or two.', 'oforum' ) }
					{ ...form.field( 'icon' ) }
				/>
				<TextField
					label={ __( 'Colour', 'oforum' ) }
					code
					{ ...form.field( 'color' ) }
				/>
			</FieldRow>
			<div className="of-swatches">
				{ COLORS.map( ( color ) => (
					<button
						key={ color }
						type="button"
						style={ { background: color } }
						aria-label={ color }
						aria-pressed={
							color === form.values.color.toUpperCase()
						}
						onClick={ () => form.set( { color } ) }
					/>
				) ) }
			</div>
			<FieldRow>
				<SelectField
					label={ __( 'Sub-room of', 'oforum' ) }
					help={ __(
						'A sub-room is never more open than its parent.',
						'oforum'
					) }
					{ ...form.field( 'parent_id' ) }
					options={ [
						{ value: 0, label: __( 'None', 'oforum' ) },
						...roomOptions( parents ),
					] }
				/>
				<NumberField
					label={ __( 'Order', 'oforum' ) }
					help={ __( 'Lower comes first.', 'oforum' ) }
					{ ...form.field( 'order' ) }
				/>
			</FieldRow>
			<TextField
				label={ __( 'Slug', 'oforum' ) }
				help={ __(
					'The last part of its address. Leave empty to make it from the name.',
					'oforum'
				) }
				code
				{ ...form.field( 'slug' ) }
			/>
			<RightsFields form={ form } room={ room } />
			<RightsPreview
				room={ {
					...rightsOf( form.values ),
					id: room?.id,
					parent_id: form.values.parent_id,
				} }
			/>
		</FormDialog>
	);
}
