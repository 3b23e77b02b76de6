<?php

namespace OMobile\Tests\Push;

use OMobile\PushDrivers\Credentials\Pasted;
use OMobile\Runtime\Failure;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_encode -- It is one of the forms that people paste.

final class CredentialsTest extends PushTestCase {
	private static function pem( $curve = null ) {
		static $made = array();

		if ( ! isset( $made[ $curve ?? 'rsa' ] ) ) {
			openssl_pkey_export(
				openssl_pkey_new(
					$curve ? array(
						'private_key_type' => OPENSSL_KEYTYPE_EC,
						'curve_name'       => $curve,
					) : array( 'private_key_bits' => 2048 )
				),
				$made[ $curve ?? 'rsa' ]
			);
		}

		return $made[ $curve ?? 'rsa' ];
	}

	private static function account() {
		return array(
			'project_id'   => 'shop',
			'client_email' => 'push@shop.iam.gserviceaccount.com',
			'private_key'  => self::pem(),
		);
	}

	public function test_a_key_is_read_however_it_is_pasted() {
		$pem = self::pem( 'prime256v1' );

		foreach ( array(
			'Windows'        => "\u{FEFF}" . str_replace( "\n", "\r\n", $pem ),
			'one line'       => strtr( $pem, "\n", ' ' ),
			'no breaks'      => str_replace( "\n", '', $pem ),
			'.env'           => 'APNS_KEY="' . str_replace( "\n", '\n', $pem ) . '"',
			'no frame'       => preg_replace( '/-----.*-----/', '', $pem ),
			'chat'           => "```\n" . str_replace( array( '--', ' ' ), array( '—', "\u{A0}" ), $pem ) . '```',
			'quoted in mail' => preg_replace( '/^/m', '> ', $pem ),
			'base64'         => base64_encode( $pem ),
		) as $form => $text ) {
			$this->assertSame( $pem, Pasted::field( 'key', $text ), $form );
		}
		$this->assertSame( 'ABC123DEFG', Pasted::field( 'key_id', ' AuthKey_abc123defg.p8 ' ) );
	}

	public function test_a_service_account_is_read_however_it_is_pasted() {
		$json = json_encode( array( 'type' => 'service_account' ) + self::account(), JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES );

		foreach ( array(
			'as it is'         => $json,
			'curled quotes'    => preg_replace( '/"(.*?)"/', '“$1”', $json ),
			'real line breaks' => str_replace( '\n', "\n", $json ),
			'escaped twice'    => str_replace( '\n', '\\\\n', $json ),
			'a JSON string'    => json_encode( $json ),
			'.env'             => "FIREBASE='{$json}'",
			'base64'           => chunk_split( base64_encode( $json ) ),
			'UTF-16'           => "\xFF\xFE" . mb_convert_encoding( $json, 'UTF-16LE', 'UTF-8' ),
		) as $form => $text ) {
			$this->assertSame( self::account(), json_decode( Pasted::field( 'service_account', $text ), true ), $form );
		}
	}

	public function test_the_wrong_thing_is_named_without_being_repeated() {
		foreach ( array(
			array( 'service_account', '{"project_info":{"project_id":"shop"}}', 'google-services.json' ),
			array( 'service_account', 'AAAAb1c:APA91bSecret', 'server key' ),
			array( 'service_account', substr( json_encode( self::account() ), 0, 500 ), 'not a complete JSON' ),
			array( 'service_account', json_encode( array( 'private_key' => self::pem( 'prime256v1' ) ) + self::account() ), 'no usable private_key' ),
			array( 'key', self::pem(), 'not an APNs key' ),
			array( 'key', self::pem( 'secp384r1' ), 'not an APNs key' ),
			array( 'team_id', 'Example Ltd', '10 letters' ),
			array( 'access_token', "two\r\nlines", 'one word' ),
		) as list($field, $text, $cause) ) {
			try {
				Pasted::field( $field, $text );
				$this->fail( "Taken: {$cause}" );
			} catch ( Failure $failure ) {
				$this->assertStringContainsString( $cause, $failure->data['params'][ $field ] );
				$this->assertStringNotContainsString( substr( $text, -10 ), $failure->getMessage() );
			}
		}
	}

	public function test_a_site_that_blocks_outside_calls_saves_unchecked_and_sends_nothing() {
		$saved = $this->admin( 'PUT', 'push-drivers/fcm', array( 'service_account' => json_encode( self::account() ) ) )->body;
		$test  = $this->admin(
			'POST',
			'push-test',
			array(
				'title'      => 'Hello',
				'install_id' => $this->device(),
			)
		)->body;

		$this->assertStringContainsString( 'WP_HTTP_BLOCK_EXTERNAL blocks oauth2.googleapis.com', $saved['unchecked'] );
		$this->assertSame( array( true, false, 'CannotConnect' ), array( $saved['saved'], $test['sent'], $test['reason'] ) );
	}

	public function test_after_the_salts_change_the_owner_is_told_to_enter_them_again() {
		$save = fn() => $this->admin( 'PUT', 'push-drivers/fcm', array( 'service_account' => json_encode( self::account() ) ) )->body;
		$save();
		add_filter( 'salt', static fn( $salt) => "new {$salt}" );

		$driver = $this->admin( 'GET', 'push-drivers' )->body[0];
		$this->assertSame( 'unusable', $driver['status'] );
		$this->assertStringContainsString( 'Enter them again', $driver['problem'] );

		$this->device();
		$this->assertSame( array( 'pending' ), array_values( $this->dispatch( $this->queue()->body['id'], 'status' ) ) );
		$this->assertStringContainsString( 'Enter them again', $this->take_mail()[0]['message'] );
		$this->assertSame( 'ready', $save()['status'] );
	}
}
