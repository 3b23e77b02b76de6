import storage from './async-storage';

function checked( key: string, value = '' ): string {
	if ( ! /^[\w.-]+$/.test( key ) || new Blob( [ value ] ).size > 2048 ) {
		throw new Error( `SecureStore refuses the key ${ key } or its value.` );
	}

	return `secure:${ key }`;
}

export const getItemAsync = ( key: string ) =>
	storage.getItem( checked( key ) );
export const setItemAsync = ( key: string, value: string ) =>
	storage.setItem( checked( key, value ), value );
export const deleteItemAsync = ( key: string ) =>
	storage.removeItem( checked( key ) );
