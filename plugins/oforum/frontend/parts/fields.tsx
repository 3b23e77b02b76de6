import { useId } from 'react';

interface Props< Value > {
	label: string;
	value: Value;
	onChange: ( value: Value ) => void;
	error?: string;
	help?: string;
}

export function TextField( {
	label,
	value,
	onChange,
	error,
	help,
	rows,
	...props
}: Props< string > & { rows?: number; maxLength?: number; dir?: 'ltr' } ) {
	const id = useId();
	const Control = rows ? 'textarea' : 'input';

	return (
		<div className="of-field">
			<label htmlFor={ id }>{ label }</label>
			<Control
				id={ id }
				className="of-input"
				dir="auto"
				rows={ rows }
				value={ value }
				aria-invalid={ !! error }
				aria-describedby={ `${ id }-help` }
				onChange={ ( event ) => onChange( event.target.value ) }
				{ ...props }
			/>
			<Help id={ id } error={ error } help={ help } />
		</div>
	);
}

export function SelectField< Value extends string >( {
	label,
	value,
	onChange,
	error,
	help,
	options,
}: Props< Value > & { options: Partial< Record< Value, string > > } ) {
	const id = useId();

	return (
		<div className="of-field">
			<label htmlFor={ id }>{ label }</label>
			<select
				id={ id }
				className="of-input"
				value={ value }
				aria-invalid={ !! error }
				aria-describedby={ `${ id }-help` }
				onChange={ ( event ) =>
					onChange( event.target.value as Value )
				}
			>
				{ Object.entries( options ).map( ( [ key, name ] ) => (
					<option key={ key } value={ key }>
						{ name as string }
					</option>
				) ) }
			</select>
			<Help id={ id } error={ error } help={ help } />
		</div>
	);
}

export function CheckField( {
	label,
	value,
	onChange,
	error,
	help,
}: Props< boolean > ) {
	const id = useId();

	return (
		<div className="of-field of-field--check">
			<input
				id={ id }
				type="checkbox"
				checked={ value }
				aria-describedby={ `${ id }-help` }
				onChange={ ( event ) => onChange( event.target.checked ) }
			/>
			<label htmlFor={ id }>{ label }</label>
			<Help id={ id } error={ error } help={ help } />
		</div>
	);
}

function Help( {
	id,
	error,
	help,
}: Record< 'id', string > & Partial< Record< 'error' | 'help', string > > ) {
	return (
		<p
			id={ `${ id }-help` }
			className={ error ? 'of-error' : 'of-meta' }
			role={ error ? 'alert' : undefined }
		>
			{ error ?? help }
		</p>
	);
}
