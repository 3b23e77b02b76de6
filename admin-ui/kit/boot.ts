import { setLocaleData, type LocaleData } from '@wordpress/i18n';
import { connect } from './api/client';

/** What the runtime's `AdminApp` hands over. */
interface Boot {
	version: string;
	restUrl: string;
	nonce: string;
	nonceUrl: string;
	rtl: boolean;
	translations: Record< string, LocaleData >;
	/** What the plugin's own admin page adds. */
	data: Record< string, unknown >;
}

export const boot = ( window as unknown as { kitBoot: Boot } ).kitBoot;

// On import, so that a module which imports the kit can translate at its top level.
for ( const [ domain, messages ] of Object.entries( boot.translations ) ) {
	setLocaleData( messages, domain );
}
setLocaleData( { 'text direction\u0004ltr': [ boot.rtl ? 'rtl' : 'ltr' ] } );
connect( boot );
