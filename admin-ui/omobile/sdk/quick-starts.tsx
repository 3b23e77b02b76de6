import { __ } from '@wordpress/i18n';
import { Card } from '#kit';
import expoApp from '../../../sdk/samples/expo-app.tsx?raw';
import expoClient from '../../../sdk/samples/expo-client.ts?raw';
import flutterClient from '../../../sdk/samples/flutter-client.dart?raw';
import flutterMain from '../../../sdk/samples/flutter-main.dart?raw';
import script from '../../../sdk/samples/node.ts?raw';
import { ActionButton } from '../parts/action-button';
import { API_URL } from '../parts/api-url';
import { CodeBlock } from '../parts/code-block';
import { downloadSdk, SDK_FILE } from './download';

function Sample( { name, source }: { name: string; source: string } ) {
	const code = source.replace(
		'https://example.com/wp-json/omobile/v1/',
		() => API_URL.replaceAll( "'", '%27' )
	);

	return <CodeBlock name={ name } code={ code } />;
}

function Install( { more = [] }: { more?: string[] } ) {
	return (
		<Card
			title={ __( '1. Install the SDK', 'omobile' ) }
			description={ __(
				'Save it in your project’s folder, and commit it with your app. It has no dependencies.',
				'omobile'
			) }
			actions={
				<ActionButton variant="primary" action={ downloadSdk }>
					{ __( 'Download the SDK', 'omobile' ) }
				</ActionButton>
			}
		>
			<CodeBlock
				name={ __( 'Terminal', 'omobile' ) }
				code={ [ `npm install ./${ SDK_FILE }`, ...more ].join( '\n' ) }
			/>
		</Card>
	);
}

const CONFIG_NOTE = __(
	'Flags and config need a signed-in user or an API key, until you turn on “Signed-out apps may read config” in Settings.',
	'omobile'
);

export function ExpoStart() {
	return (
		<>
			<Install
				more={ [
					'npx expo install expo-constants expo-notifications expo-secure-store @react-native-async-storage/async-storage',
				] }
			/>
			<Card
				title={ __( '2. Create the client', 'omobile' ) }
				description={ __(
					'It keeps the install id, refreshes tokens and queues reports while offline. Pushes need a development build with an EAS project id, on a real phone.',
					'omobile'
				) }
			>
				<Sample name="omobile.ts" source={ expoClient } />
			</Card>
			<Card
				title={ __( '3. Use it', 'omobile' ) }
				description={ CONFIG_NOTE }
			>
				<Sample name="App.tsx" source={ expoApp } />
			</Card>
		</>
	);
}

export function FlutterStart() {
	return (
		<>
			<Card title={ __( '1. Add the packages', 'omobile' ) }>
				<CodeBlock
					name={ __( 'Terminal', 'omobile' ) }
					code="flutter pub add http flutter_secure_storage uuid"
				/>
			</Card>
			<Card
				title={ __( '2. Create the client', 'omobile' ) }
				description={ __(
					'It keeps the install id and refreshes tokens. It queues nothing while offline.',
					'omobile'
				) }
			>
				<Sample name="lib/omobile.dart" source={ flutterClient } />
			</Card>
			<Card
				title={ __( '3. Use it', 'omobile' ) }
				description={ CONFIG_NOTE }
			>
				<Sample name="lib/main.dart" source={ flutterMain } />
			</Card>
		</>
	);
}

export function ScriptStart() {
	return (
		<>
			<Install />
			<Card
				title={ __( '2. Run a script', 'omobile' ) }
				description={ __(
					'The quickest way to see a device and an event arrive. It is plain JavaScript too.',
					'omobile'
				) }
			>
				<Sample name="hello.mjs" source={ script } />
				<CodeBlock
					name={ __( 'Terminal', 'omobile' ) }
					code="node hello.mjs"
				/>
			</Card>
		</>
	);
}
