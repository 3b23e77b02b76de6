import { usePagedView, useUrlParam } from '#kit';
import { CrashList } from './crash-list';
import { CrashScreen } from './crash-screen';
import './crashes.css';

export default function CrashesTab() {
	const [ crash, setCrash ] = useUrlParam( 'crash' );
	// The list's search, filters and page are still there when one comes back from a crash.
	const state = usePagedView( {
		sort: { field: 'last_seen_at', direction: 'desc' },
	} );

	return crash ? (
		<CrashScreen
			key={ crash }
			id={ Number( crash ) }
			onGone={ () => setCrash( null ) }
		/>
	) : (
		<CrashList
			state={ state }
			onOpen={ ( { id } ) => setCrash( String( id ) ) }
		/>
	);
}
