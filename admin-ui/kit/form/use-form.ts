import { useRef, useState } from 'react';
import { ApiError } from '../api/client';

/** What a control needs to edit one value. */
export interface Field< Value > {
	value: Value;
	onChange: ( value: Value ) => void;
	error?: string;
}

export interface FormState< Values > {
	values: Values;
	field: < Name extends keyof Values & string >(
		name: Name
	) => Field< Values[ Name ] >;
	set: ( changes: Partial< Values > ) => void;
	/** Resolves to whether it worked. */
	submit: () => Promise< boolean >;
	busy: boolean;
	/** Changed since it was opened or last saved. */
	dirty: boolean;
	/** A failure that belongs to no field on screen. */
	error?: string;
}

/** `rules.platform` and `events[2]` are faults of the fields `rules` and `events`. */
const fieldOf = ( path: string ): string => path.split( /[.[]/ )[ 0 ]!;

/** Under its own label, "rollout_pct must be…" reads better as "Must be…". */
function withoutName( name: string, message: string ): string {
	const rest =
		message.startsWith( name ) &&
		/^(?:\[\d+\])?:? (?:is (?=required))?(.+)/s.exec(
			message.slice( name.length )
		)?.[ 1 ];

	return rest ? rest.charAt( 0 ).toUpperCase() + rest.slice( 1 ) : message;
}

/**
 * A form's values and the outcome of saving them. The server validates; a failed save keeps what was typed.
 * `save` may throw an ApiError of its own with `fields`, for input that cannot even be sent.
 */
export function useForm< Values extends object >(
	initial: Values,
	save: ( values: Values ) => Promise< unknown >
): FormState< Values > {
	const [ values, setValues ] = useState( initial );
	const [ saved, setSaved ] = useState( initial );
	const [ failure, setFailure ] = useState< Error >();
	const [ busy, setBusy ] = useState( false );
	// State changes too late to stop the second click of a double click.
	const running = useRef( false );

	const faults = Object.entries(
		failure instanceof ApiError ? failure.fields : {}
	);
	const errorOf = ( name: string ) => {
		const fault = faults.find( ( [ path ] ) => fieldOf( path ) === name );

		return fault && withoutName( name, fault[ 1 ] );
	};
	const set = ( changes: Partial< Values > ) => {
		setValues( ( current ) => ( { ...current, ...changes } ) );
		if ( Object.keys( changes ).some( errorOf ) ) {
			setFailure( undefined );
		}
	};
	const shown = new Set< string >();

	return {
		values,
		set,
		busy,
		dirty: JSON.stringify( values ) !== JSON.stringify( saved ),
		field( name ) {
			shown.add( name );

			return {
				value: values[ name ],
				onChange: ( value ) => set( { [ name ]: value } as object ),
				error: errorOf( name ),
			};
		},
		// Read while Form renders, by when its caller has asked for each field that it shows.
		get error() {
			return [ ...shown ].some( errorOf ) ? undefined : failure?.message;
		},
		async submit() {
			if ( running.current ) {
				return false;
			}
			running.current = true;
			setBusy( true );
			setFailure( undefined );
			try {
				await save( values );
				setSaved( values );
				return true;
			} catch ( error ) {
				setFailure( error as Error );
				return false;
			} finally {
				running.current = false;
				setBusy( false );
			}
		},
	};
}
