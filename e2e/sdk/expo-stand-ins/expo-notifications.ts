interface Response {
	notification: { request: { content: { data: Record< string, unknown > } } };
}

export const AndroidImportance = { DEFAULT: 5 };

let hasChannel = false;

export const setNotificationHandler = ( handler: {
	handleNotification: () => Promise< object >;
} ) => void handler;

export const setNotificationChannelAsync = async (
	id: string,
	channel: { name: string; importance: number }
) => ( hasChannel = !! ( id && channel.name ) );

export const requestPermissionsAsync = async () => ( { granted: hasChannel } );

export const getExpoPushTokenAsync = async () => ( {
	data: 'ExponentPushToken[quick-start]',
} );

export const addNotificationResponseReceivedListener = (
	listener: ( response: Response ) => void
) =>
	window.addEventListener( 'push-tapped', ( event ) =>
		listener( {
			notification: {
				request: { content: { data: ( event as CustomEvent ).detail } },
			},
		} )
	);
