/** Stand-ins for the outside services. Import `test` from here to get them as fixtures. */
import { test as base, expect } from '#e2e';
import { Providers } from './providers';
import { Receiver } from './receiver';

export { apnsCredentials, apnsError, apnsKeys } from './apns';
export { expoError } from './expo';
export { fcmError, fcmInvalid, serviceAccount } from './fcm';
export { Providers };

export const test = base.extend< { providers: Providers; receiver: Receiver } >(
	{
		async providers( { site }, use ) {
			const providers = await new Providers().start();
			providers.serve( site );
			await use( providers );
			providers.stop();
			expect(
				providers.all.flatMap( ( { violations } ) => violations ),
				'No request broke a provider’s rules'
			).toEqual( [] );
		},

		async receiver( {}, use ) {
			const receiver = await new Receiver().start();
			await use( receiver );
			receiver.stop();
		},
	}
);
