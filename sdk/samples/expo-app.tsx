import {
	OMobileProvider,
	useConfig,
	useFlag,
	useUser,
} from '@omobile/sdk/react';
import { useEffect, useState } from 'react';
import { Button, Text, TextInput, View } from 'react-native';
import { enablePush, omobile } from './omobile';

function SignIn() {
	const [ username, setUsername ] = useState( '' );
	const [ password, setPassword ] = useState( '' );
	const [ problem, setProblem ] = useState( '' );
	const signIn = () =>
		omobile.auth
			.login( username, password )
			.catch( ( error ) => setProblem( error.message ) );

	return (
		<View>
			<TextInput placeholder="Email" onChangeText={ setUsername } />
			<TextInput
				placeholder="Password"
				onChangeText={ setPassword }
				secureTextEntry
			/>
			<Button title="Sign in" onPress={ signIn } />
			<Text>{ problem }</Text>
		</View>
	);
}

function Home() {
	const user = useUser();
	const newCheckout = useFlag( 'new_checkout', false );
	const update = useConfig()?.version_check;

	useEffect( () => {
		omobile.screen( 'Home' );
		enablePush().catch( console.warn );
	}, [] );

	if ( update?.force_update ) {
		return <Text>{ update.message || 'Please update the app.' }</Text>;
	}
	if ( ! user ) {
		return user === null ? <SignIn /> : null;
	}

	return (
		<View>
			<Text>Hello, { user.display_name }</Text>
			<Button
				title={ newCheckout ? 'Buy now' : 'Add to cart' }
				onPress={ () => omobile.track( 'checkout', { sku: 'ABC123' } ) }
			/>
			<Button title="Sign out" onPress={ omobile.auth.logout } />
		</View>
	);
}

export default function App() {
	return (
		<OMobileProvider client={ omobile }>
			<View style={ { flex: 1, justifyContent: 'center', padding: 24 } }>
				<Home />
			</View>
		</OMobileProvider>
	);
}
