import { __ } from '@wordpress/i18n';
import { SelectField, type Field } from '#kit';
import { useRoute } from '../api';

export function SegmentName( { id }: { id: number | null } ) {
	const { data } = useRoute( 'listSegments' );

	return (
		<>
			{ id
				? data &&
					( data.find( ( segment ) => segment.id === id )?.name ??
						__( 'A deleted segment', 'omobile' ) )
				: __( 'Everyone', 'omobile' ) }
		</>
	);
}

/** Its value is 0 for everyone. */
export function SegmentField( field: Field< number > ) {
	const segments = ( useRoute( 'listSegments' ).data ?? [] ).map(
		( { id, name } ) => ( { value: id, label: name } )
	);
	const gone =
		field.value && ! segments.some( ( { value } ) => value === field.value )
			? [
					{
						value: field.value,
						label: __( 'A deleted segment', 'omobile' ),
					},
				]
			: [];

	return (
		<SelectField
			{ ...field }
			label={ __( 'Audience', 'omobile' ) }
			options={ [
				{ value: 0, label: __( 'Everyone', 'omobile' ) },
				...segments,
				...gone,
			] }
		/>
	);
}
