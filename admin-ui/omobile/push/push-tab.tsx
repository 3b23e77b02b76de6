import { useUrlParam } from '#kit';
import { Composer } from './composer';
import { Providers } from './providers';
import { PushList } from './push-list';
import { PushReport } from './push-report';
import './push.css';

export default function PushTab() {
	const [ view, setView ] = useUrlParam( 'view' );

	if ( view === 'new' ) {
		return <Composer onQueued={ ( id ) => setView( String( id ) ) } />;
	}
	if ( view === 'providers' ) {
		return <Providers />;
	}

	return Number( view ) > 0 ? (
		<PushReport key={ view } id={ Number( view ) } />
	) : (
		<PushList onView={ setView } />
	);
}
