<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Demo\DemoSet;
use OMobile\Devices\DemoDevices;
use OMobile\Runtime\Time;
use OMobile\Tables\CrashesTable;
use OMobile\Traces\Parser;

/**
 * The demo's five crashes, one of each runtime. They are taken as real reports are, but fire no action.
 *
 * @internal
 * @phpstan-type CrashingDevice array{install_id: string, platform: string, app_version: string, os_version: string}
 */
final class DemoCrashes {
	/** Platform ('' for any), whether fatal, status, hours ago of each occurrence, message, and trace. */
	private const CRASHES = array(
		array(
			'',
			true,
			'open',
			array( 530, 410, 340, 270, 215, 190, 145, 120, 98, 75, 70, 50, 46, 27, 22, 5, 1 ),
			"TypeError: Cannot read property 'price' of undefined",
			"TypeError: Cannot read property 'price' of undefined\n"
			. "    at lineTotal (address at main.jsbundle:1:482113)\n"
			. "    at reduce (native)\n"
			. "    at sumCart (address at main.jsbundle:1:482290)\n"
			. "    at CartScreen (address at main.jsbundle:1:479024)\n"
			. "    at renderWithHooks (address at main.jsbundle:1:211876)\n"
			. '    at beginWork (address at main.jsbundle:1:236410)',
		),
		array(
			'android',
			true,
			'open',
			array( 650, 480, 460, 300, 170, 160, 80, 9 ),
			'NullPointerException in CheckoutActivity',
			"java.lang.RuntimeException: Unable to start activity ComponentInfo{com.example.shop/com.example.shop.CheckoutActivity}\n"
			. "\tat android.app.ActivityThread.performLaunchActivity(ActivityThread.java:3782)\n"
			. "\tat android.os.Looper.loop(Looper.java:294)\n"
			. "Caused by: java.lang.NullPointerException: address must not be null\n"
			. "\tat com.example.shop.ShippingForm.fill(ShippingForm.kt:58)\n"
			. "\tat com.example.shop.CheckoutActivity.onCreate(CheckoutActivity.kt:31)\n"
			. "\tat android.app.Activity.performCreate(Activity.java:8595)\n"
			. "\t... 2 more",
		),
		array(
			'',
			false,
			'open',
			array( 600, 505, 385, 360, 240, 130, 100, 55, 30 ),
			'Bad state: No element',
			"#0      ListBase.firstWhere (dart:collection/list.dart:132:5)\n"
			. "#1      OrderRepository.latest (package:shop/orders/repository.dart:44:21)\n"
			. "<asynchronous suspension>\n"
			. '#2      OrdersPage.refresh (package:shop/orders/page.dart:87:18)',
		),
		array(
			'ios',
			true,
			'resolved',
			array( 690, 640, 620, 570, 550 ),
			'NSRangeException: index 4 beyond bounds [0 .. 3]',
			"0   CoreFoundation   0x00000001a41c2e88 __exceptionPreprocess + 164\n"
			. "1   libobjc.A.dylib  0x000000019d4f38d8 objc_exception_throw + 60\n"
			. "2   Shop             0x0000000102e5b6a0 GalleryController.photo(at:) + 96 (GalleryController.swift:72)\n"
			. "3   Shop             0x0000000102e5b1f4 GalleryController.showNext() + 212 (GalleryController.swift:40)\n"
			. '4   UIKitCore        0x00000001a6731c10 -[UIApplication sendAction:to:from:forEvent:] + 100',
		),
		array(
			'ios',
			false,
			'ignored',
			array( 440, 310, 200, 60 ),
			'Network request failed',
			"loadReviews@main.jsbundle:912:340\nopenProduct@main.jsbundle:908:1187\nforEach@[native code]",
		),
	);

	public function __construct( private Intake $intake, private Crashes $crashes, private CrashesTable $groups ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'crashes' => 'omobile_crashes' ),
			seed: fn() => $this->seed( DemoDevices::all() ),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	/** @param list<CrashingDevice> $devices */
	public function seed( array $devices ): void {
		$this->clear();

		foreach ( $devices ? self::CRASHES : array() as $number => list( $platform, $fatal, $status, $hours_ago, $message, $text ) ) {
			$fitting = array_values( array_filter( $devices, static fn( array $device ): bool => $platform === $device['platform'] ) );
			$fitting = $fitting ? $fitting : $devices;
			$trace   = Parser::parse( $text, $message );

			foreach ( $hours_ago as $hours ) {
				$device = $fitting[ ( $hours * 7 + $number ) % 11 % count( $fitting ) ];
				$time   = time() - $hours * HOUR_IN_SECONDS;
				$report = new Report(
					$message,
					$text,
					$trace,
					$device['platform'],
					$device['app_version'],
					$device['os_version'],
					timestamp: $time,
					fatal: $fatal,
					install_id: $device['install_id'],
					breadcrumbs: Breadcrumbs::from( self::breadcrumbs( $time ) ),
					is_demo: true
				);
				// No real crash can fall into a demo's group.
				$report->fingerprint = hash( 'sha256', "demo\n{$report->fingerprint}" );

				$id = $this->intake->take( $report )['crash_id'];
			}
			$this->groups->update(
				array(
					'status'      => $status,
					'resolved_at' => 'resolved' === $status ? Time::sql( $time + DAY_IN_SECONDS ) : null,
				),
				compact( 'id' )
			);
		}
	}

	public function clear(): void {
		foreach ( array_column( $this->groups->all( array( 'is_demo' => 1 ) ), 'id' ) as $id ) {
			$this->crashes->remove( $id );
		}
	}

	/** @return list<array<string, mixed>> */
	private static function breadcrumbs( int $time ): array {
		return array_map(
			static fn( array $crumb ): array => array_combine( array( 'timestamp', 'category', 'message', 'data' ), $crumb ),
			array(
				array( $time - 41, 'navigation', 'Home', array() ),
				array( $time - 40, 'http', 'GET /wp-json/omobile/v1/config', array( 'status' => 200 ) ),
				array( $time - 12, 'navigation', 'Product', array( 'sku' => 'ABC123' ) ),
				array( $time - 1, 'touch', 'Add to cart', array() ),
			)
		);
	}
}
