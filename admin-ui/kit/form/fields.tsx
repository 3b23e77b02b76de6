import {
	SelectControl,
	TextareaControl,
	TextControl,
	ToggleControl,
} from '@wordpress/components';
import type { ReactNode } from 'react';
import type { Field } from './use-form';

type Props< Value > = Field< Value > & {
	label: string;
	help?: ReactNode;
	disabled?: boolean;
};

/** An error takes the place of the help, which assistive technology already reads with the control. */
function described< Value >( { error, help, ...props }: Props< Value > ) {
	return {
		...props,
		'aria-invalid': !! error,
		help: error ? <span className="kit-field-error">{ error }</span> : help,
	};
}

const asCode = ( code?: boolean ) =>
	code && {
		className: 'kit-code-field',
		dir: 'ltr',
		spellCheck: false,
		autoCapitalize: 'off',
	};

type TextProps = Props< string > & {
	placeholder?: string;
	/** For keys, URLs and JSON: monospaced, left-to-right and without spell checking. */
	code?: boolean;
};

export function TextField( {
	code,
	type,
	...props
}: TextProps & {
	type?: 'email' | 'url' | 'password' | 'date' | 'datetime-local';
} ) {
	return (
		<TextControl
			type={ type }
			autoComplete="off"
			{ ...asCode( code ) }
			{ ...described( props ) }
		/>
	);
}

export function TextareaField( {
	code,
	rows = 4,
	...props
}: TextProps & { rows?: number } ) {
	return (
		<TextareaControl
			rows={ rows }
			{ ...asCode( code ) }
			{ ...described( props ) }
		/>
	);
}

/** An emptied field holds NaN. */
export function NumberField( {
	min,
	max,
	...props
}: Props< number > & { min?: number; max?: number } ) {
	return (
		<TextControl
			{ ...described( props ) }
			type="number"
			min={ min }
			max={ max }
			value={ Number.isNaN( props.value ) ? '' : props.value }
			onChange={ ( text ) =>
				props.onChange( text === '' ? NaN : Number( text ) )
			}
		/>
	);
}

export function SelectField< Value extends string | number >( {
	options,
	...props
}: Props< Value > & { options: { value: Value; label: string }[] } ) {
	return (
		<SelectControl< string >
			{ ...described( props ) }
			value={ String( props.value ) }
			options={ options.map( ( { value, label } ) => ( {
				value: String( value ),
				label,
			} ) ) }
			onChange={ ( text ) =>
				props.onChange(
					options.find( ( { value } ) => String( value ) === text )!
						.value
				)
			}
		/>
	);
}

export function ToggleField( props: Props< boolean > ) {
	const { value, ...rest } = described( props );

	return <ToggleControl { ...rest } checked={ value } />;
}

/** Fields side by side, where there is room. */
export function FieldRow( { children }: { children: ReactNode } ) {
	return <div className="kit-field-row">{ children }</div>;
}
