import { createClient } from '@omobile/sdk';
import AsyncStorage from '@react-native-async-storage/async-storage';
import Constants from 'expo-constants';
import * as Notifications from 'expo-notifications';
import * as SecureStore from 'expo-secure-store';
import { AppState, Platform } from 'react-native';

export const omobile = createClient( {
	url: 'https://example.com/wp-json/omobile/v1/',
	app: {
		platform: Platform.OS,
		version: Constants.expoConfig?.version,
		osVersion: Platform.Version,
		model: Platform.OS === 'android' ? Platform.constants.Model : null,
	},
	storage: AsyncStorage,
	tokenStorage: {
		getItem: SecureStore.getItemAsync,
		setItem: SecureStore.setItemAsync,
		removeItem: SecureStore.deleteItemAsync,
	},
} );

// A session lasts while the app is in front.
AppState.addEventListener( 'change', ( state ) => {
	if ( state === 'active' ) {
		omobile.startSession();
		omobile.config.refresh().catch( console.warn );
	} else if ( state === 'background' ) {
		omobile.endSession();
	}
} );

// A crash is stored before the app dies, and sent on the next launch.
const defaultHandler = ErrorUtils.getGlobalHandler();
ErrorUtils.setGlobalHandler( async ( error, fatal ) => {
	await omobile.reportCrash( error, { fatal } );
	defaultHandler( error, fatal );
} );

// Without a handler, a push that comes while the app is open is not shown.
Notifications.setNotificationHandler( {
	handleNotification: async () => ( {
		shouldShowBanner: true,
		shouldShowList: true,
		shouldPlaySound: false,
		shouldSetBadge: false,
	} ),
} );
Notifications.addNotificationResponseReceivedListener( ( { notification } ) =>
	omobile.reportPushOpened( notification.request.content.data )
);

export async function enablePush() {
	// Android asks for permission only once a channel exists.
	if ( Platform.OS === 'android' ) {
		await Notifications.setNotificationChannelAsync( 'default', {
			name: 'Default',
			importance: Notifications.AndroidImportance.DEFAULT,
		} );
	}
	if ( ( await Notifications.requestPermissionsAsync() ).granted ) {
		const token = await Notifications.getExpoPushTokenAsync();
		await omobile.registerPushToken( token.data );
	}
}
