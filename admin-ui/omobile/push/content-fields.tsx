import { FieldRow, TextareaField, TextField, type Field } from '#kit';
import type {
	PushControl,
	PushFieldName,
} from '../../../plugins/omobile/contract/features/push-drivers/fields';
import { editedFields } from './draft';

type Control = PushControl & { name: PushFieldName };

/** A card's controls, with narrow neighbours side by side. */
function rowsOf( card: PushControl[ 'card' ] ): Control[][] {
	const rows: Control[][] = [];

	for ( const [ name, { control } ] of editedFields ) {
		if ( control?.card !== card ) {
			continue;
		}
		const lastRow = rows.at( -1 );
		if ( control.narrow && lastRow?.[ 0 ]?.narrow ) {
			lastRow.push( { ...control, name } );
		} else {
			rows.push( [ { ...control, name } ] );
		}
	}

	return rows;
}

/** The controls that the contract's push fields ask for on one of the composer's cards. */
export function ContentFields( {
	card,
	field,
}: {
	card: PushControl[ 'card' ];
	field: ( name: PushFieldName ) => Field< string >;
} ) {
	const input = ( {
		name,
		label,
		help,
		placeholder,
		code,
		rows,
	}: Control ) => {
		const props = { ...field( name ), label, help, placeholder, code };

		return rows ? (
			<TextareaField key={ name } { ...props } rows={ rows } />
		) : (
			<TextField key={ name } { ...props } />
		);
	};

	return rowsOf( card ).map( ( row ) =>
		row.length > 1 ? (
			<FieldRow key={ row[ 0 ]!.name }>{ row.map( input ) }</FieldRow>
		) : (
			input( row[ 0 ]! )
		)
	);
}
