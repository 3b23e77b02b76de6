/** What flags and remote config share: a key, a type and a value of that type. */
import { __ } from '@wordpress/i18n';
import {
	ApiError,
	FieldRow,
	SelectField,
	TextareaField,
	TextField,
	type Field,
	type FormState,
} from '#kit';
import type { ConfigValue, ValueType } from '#omobile';
import { optionsOf, searched, shown } from '../parts/columns';

const TYPES: Record< ValueType, string > = {
	boolean: __( 'Boolean', 'omobile' ),
	string: __( 'String', 'omobile' ),
	number: __( 'Number', 'omobile' ),
	json: __( 'JSON', 'omobile' ),
};

/** Values are edited and sent as text, which the server reads by the type. */
export const asText = ( value: unknown ): string =>
	typeof value === 'string' || value === null
		? ( value ?? '' )
		: JSON.stringify( value, null, 2 );

const blank = ( type: ValueType ): string =>
	type === 'boolean' ? 'true' : '';

export const valueDraft = (
	item: ConfigValue | undefined,
	type: ValueType
) => ( {
	key: item?.key ?? '',
	type: item?.type ?? type,
	value: item ? asText( item.value ) : blank( type ),
	description: item?.description ?? '',
} );

/** The API would replace it without asking. */
export function refuseTakenKey( key: string, existing: ConfigValue[] ): void {
	if ( existing.some( ( item ) => item.key === key.trim() ) ) {
		const message = __(
			'This key exists already. Edit that one, or choose another key.',
			'omobile'
		);
		throw new ApiError( message, 'key_taken', 0, { key: message } );
	}
}

export const Value = ( { value }: { value: unknown } ) => (
	<code className="om-value" dir="ltr">
		{ JSON.stringify( value ) }
	</code>
);

export const valueColumns = < Item extends ConfigValue >() => [
	searched< Item >( 'key', __( 'Key', 'omobile' ) ),
	shown< Item >(
		'type',
		__( 'Type', 'omobile' ),
		( { type } ) => TYPES[ type ]
	),
	shown< Item >( 'value', __( 'Value', 'omobile' ), ( { value } ) => (
		<Value value={ value } />
	) ),
];

export function ValueControl( {
	type,
	...props
}: Field< string > & { type: ValueType; label: string; help?: string } ) {
	if ( type === 'boolean' ) {
		return (
			<SelectField
				{ ...props }
				options={ optionsOf< string >( {
					true: 'true',
					false: 'false',
				} ) }
			/>
		);
	}

	return type === 'number' ? (
		<TextField { ...props } code />
	) : (
		<TextareaField
			{ ...props }
			code={ type === 'json' }
			rows={ type === 'json' ? 6 : 2 }
		/>
	);
}

export function ValueFields( {
	form,
	isNew,
}: {
	form: Pick<
		FormState< ReturnType< typeof valueDraft > >,
		'values' | 'field' | 'set'
	>;
	isNew: boolean;
} ) {
	const { type, value } = form.values;
	const changeType = ( next: ValueType ) => {
		const carried = type === 'boolean' ? '' : value;
		form.set( {
			type: next,
			value: next === 'boolean' ? 'true' : carried,
		} );
	};

	return (
		<>
			<FieldRow>
				<TextField
					{ ...form.field( 'key' ) }
					label={ __( 'Key', 'omobile' ) }
					code
					disabled={ ! isNew }
				/>
				<SelectField
					{ ...form.field( 'type' ) }
					onChange={ changeType }
					label={ __( 'Type', 'omobile' ) }
					options={ optionsOf( TYPES ) }
				/>
			</FieldRow>
			<ValueControl
				{ ...form.field( 'value' ) }
				type={ type }
				label={ __( 'Value', 'omobile' ) }
			/>
			<TextField
				{ ...form.field( 'description' ) }
				label={ __( 'Description', 'omobile' ) }
				help={ __( 'For your team. Apps do not get it.', 'omobile' ) }
			/>
		</>
	);
}
