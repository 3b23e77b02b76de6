import { useState, type ReactNode } from 'react';
import { useSettled } from '#kit';
import { useRoute } from '../api';
import { SearchPicker, type Choice } from './picker';

export const userChoice = ( {
	id,
	name,
	login,
}: {
	id: number;
	name: string;
	login: string;
} ): Choice< number > => ( {
	key: id,
	name: name === login ? name : `${ name } (${ login })`,
} );

export function UserSearch( props: {
	label: string;
	help?: string;
	error?: string;
	onPick: ( user: Choice< number > ) => void;
	children?: ReactNode;
} ) {
	const [ search, setSearch ] = useState( '' );
	const q = useSettled( search.trim() );
	const found = useRoute( 'findUsers', { q }, { enabled: !! q } ).data;

	return (
		<SearchPicker
			{ ...props }
			search={ search }
			onSearch={ setSearch }
			found={ search && q ? found?.map( userChoice ) : undefined }
		/>
	);
}
