<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

/**
 * Each reason for a failure, with its remedy.
 *
 * @internal
 */
final class Reasons {
	public static function explain( string $reason ): string {
		return match ( $reason ) {
			'' => '',
			'UNREGISTERED', 'Unregistered', 'ExpiredToken', 'DeviceNotRegistered' =>
				__( 'The app was removed or its token has lapsed. The token is no longer used.', 'omobile' ),
			'INVALID_ARGUMENT' =>
				__( 'Firebase found the token or the message malformed. A malformed token is no longer used: check that the app registers an FCM token.', 'omobile' ),
			'SENDER_ID_MISMATCH' =>
				__( 'The token belongs to another Firebase project. Use the service account of the project that the app is built with.', 'omobile' ),
			'THIRD_PARTY_AUTH_ERROR' =>
				__( 'Apple refused Firebase’s credentials. Upload a valid APNs key in the Firebase project’s Cloud Messaging settings.', 'omobile' ),
			'PERMISSION_DENIED', 'NOT_FOUND', 'UNAUTHENTICATED' =>
				__( 'This service account may not send for its project. Turn on the Firebase Cloud Messaging API there, and check the account’s role.', 'omobile' ),
			'ServiceAccountRefused' =>
				__( 'Google refused the service account. Generate a new private key in Firebase, and check this server’s clock.', 'omobile' ),
			'BadDeviceToken' =>
				__( 'Apple does not know the token in this environment. Builds run from Xcode use the sandbox; TestFlight and App Store builds use production.', 'omobile' ),
			'DeviceTokenNotForTopic', 'BadTopic', 'TopicDisallowed' =>
				__( 'The bundle ID does not match the app or the key. Correct it in the APNs credentials.', 'omobile' ),
			'InvalidProviderToken' => __( 'Apple refused the key. Check the key ID and the team ID, and that the key has not been revoked.', 'omobile' ),
			'BadEnvironmentKeyIdInToken', 'BadEnvironmentKeyInToken' =>
				__( 'The APNs key is for the other environment. Change the environment, or use a key for both.', 'omobile' ),
			'ExpiredProviderToken' => __( 'Apple takes a newly signed token for expired. Correct this server’s clock.', 'omobile' ),
			'UNAUTHORIZED' => __( 'Expo wants a valid access token for this project. Create one at expo.dev, and add it to the Expo credentials.', 'omobile' ),
			'MismatchSenderId', 'InvalidCredentials' =>
				__( 'The Expo project’s own FCM or APNs credentials are wrong or missing. Renew them with “eas credentials”.', 'omobile' ),
			'PayloadTooLarge', 'MessageTooBig' => __( 'The provider found the message too large. Shorten its text or data.', 'omobile' ),
			'QUOTA_EXCEEDED', 'RESOURCE_EXHAUSTED', 'TooManyRequests', 'TooManyProviderTokenUpdates', 'MessageRateExceeded', 'TOO_MANY_REQUESTS' =>
				__( 'The provider asked for fewer messages at a time.', 'omobile' ),
			'INTERNAL', 'UNAVAILABLE', 'InternalServerError', 'ServiceUnavailable', 'Shutdown', 'ExpoError', 'ProviderError' =>
				__( 'The provider had a fault of its own.', 'omobile' ),
			'NotConfigured' => __( 'Devices use this provider, but it has no credentials yet. Enter them.', 'omobile' ),
			'Unreadable' => __( 'The saved credentials can no longer be decrypted, because the site’s salts have changed. Enter them again.', 'omobile' ),
			'BadConstant' => __( 'A constant in wp-config.php is not usable.', 'omobile' ),
			'NoHttp2' => __( 'APNs needs HTTP/2, which cURL on this server lacks. Ask your host for it, or reach iPhones through FCM or Expo.', 'omobile' ),
			'CannotConnect', 'Unreachable' => __( 'The provider could not be reached from this server.', 'omobile' ),
			'TurnedAway', 'IdleTimeout', 'HTTP_408' => __( 'The provider turned the message away unread.', 'omobile' ),
			'NoAnswer' => __( 'The message left, but no answer came. It is not sent again, as it may have arrived.', 'omobile' ),
			'Interrupted' => __( 'The sending process ended in mid-send. The message is not sent again, as it may have arrived.', 'omobile' ),
			'Expired' => __( 'It could not be sent within 24 hours, and was dropped.', 'omobile' ),
			'DeviceGone' => __( 'The device was removed, lost its token, signed out or left the audience before its turn.', 'omobile' ),
			default => __( 'The provider refused it. Its documentation explains this code.', 'omobile' ),
		};
	}
}
