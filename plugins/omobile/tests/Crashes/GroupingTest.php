<?php

namespace OMobile\Tests\Crashes;

use OMobile\Tests\AppTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

class GroupingTest extends AppTestCase {
	/** Each trace is a template, with its values for a run, for another run of the same bug, and for another bug. */
	public static function runtimes() {
		$uuid_a = '0A1B2C3D-1111-4222-8333-444455556666';
		$uuid_b = 'FFEEDDCC-9999-4888-8777-000011112222';

		return array(
			'Hermes'                     => array(
				"TypeError: no price for item %1\$s\nat least one is needed (of 3)\n    at invariant (address at %2\$s:1:%3\$d1)\n    at map (native)\n    at tryCallOne (address at InternalBytecode.js:1:1180)\n    at %4\$s (address at %2\$s:1:%3\$d2)\n    ... skipping %3\$d frames\n    at CartScreen (address at %2\$s:1:%3\$d3)",
				array( '812', "/var/mobile/{$uuid_a}/main.jsbundle", 4821, 'sumCart' ),
				array( 'abc', 'index.android.bundle', 5007, 'sumCart' ),
				array( '812', "/var/mobile/{$uuid_a}/main.jsbundle", 4821, 'applyCoupon' ),
				'TypeError sumCart',
			),
			'Hermes, without names'      => array(
				"TypeError: undefined is not a function\n    at forEach (native)\n    at anonymous (address at /var/mobile/%1\$s/main.jsbundle:1:%2\$d)\n    at anonymous (address at /var/mobile/%1\$s/main.jsbundle:1:77)",
				array( $uuid_a, 48211 ),
				array( $uuid_b, 48211 ),
				array( $uuid_a, 90417 ),
				'TypeError main.jsbundle:1:48212',
			),
			'Hermes, in development'     => array(
				"Error: x\n    at %3\$s (http://%1\$s/index.bundle//&platform=ios&dev=true&app=com.shop:%2\$d:20)\n    at onPress (http://%1\$s/index.bundle?platform=ios:9%2\$d:7)",
				array( '192.0.2.4:8081', 100, 'sumCart' ),
				array( 'localhost:19000', 140, 'sumCart' ),
				array( '192.0.2.4:8081', 100, 'pay' ),
				'Error sumCart',
			),
			'JavaScriptCore'             => array(
				"map@[native code]\n[native code]\ninvariant@/var/containers/%1\$s/My Shop.app/main.jsbundle:12:%2\$d\n%3\$s@/var/containers/%1\$s/My Shop.app/main.jsbundle:%2\$d:1187\nrender@/var/containers/%1\$s/My Shop.app/main.jsbundle:%2\$d:20",
				array( $uuid_a, 402, 'sumCart' ),
				array( $uuid_b, 431, 'sumCart' ),
				array( $uuid_a, 402, 'applyCoupon' ),
				' sumCart',
			),
			'JavaScriptCore, minified'   => array(
				"t@/var/containers/%1\$s/My Shop.app/main.jsbundle:%2\$d:1187\n/var/containers/%1\$s/My Shop.app/main.jsbundle:7:20\n@/var/containers/%1\$s/My Shop.app/main.jsbundle:8:1",
				array( $uuid_a, 402 ),
				array( $uuid_b, 402 ),
				array( $uuid_a, 977 ),
				' main.jsbundle:402:1187',
			),
			'V8'                         => array(
				"RangeError: %1\$s\n    at Array.map (<anonymous>)\n    at check (%2\$s/node_modules/@scope/zod/index.js:10:5)\n    at async Cart.%4\$s (%2\$s/cart.%1\$s.js:%3\$d:7)\n    at new Shop (%2\$s/shop.js:%3\$d:1)\n    at node:internal/main/run_main_module:28:49",
				array( '3f2a1c9e', 'https://shop.example/assets', 41, 'sum' ),
				array( 'b7e0d411', 'C:\\Program Files (x86)\\shop', 58, 'sum' ),
				array( '3f2a1c9e', 'https://shop.example/assets', 41, 'pay' ),
				'RangeError Cart.sum',
			),
			'Dart'                       => array(
				"#0      ListBase.firstWhere (dart:collection/list.dart:%1\$d:5)\n#1      State.setState (package:flutter/src/widgets/framework.dart:%1\$d:9)\n%2\$s#2      Cart.%3\$s.<anonymous closure> (package:shop/cart.dart:%1\$d:7)\n%2\$s#3      main (package:shop/main.dart:%1\$d)",
				array( 41, '', 'sum' ),
				array( 58, "<asynchronous suspension>\n", 'sum' ),
				array( 41, '', 'pay' ),
				' Cart.sum.<anonymous closure>',
			),
			'Dart, terse'                => array(
				"dart:core                          List.first\npackage:flutter/src/a.dart %1\$d:9    State.setState\npackage:shop/cart.dart %1\$d:7        Cart.%2\$s",
				array( 41, 'sum' ),
				array( 58, 'sum' ),
				array( 41, 'pay' ),
				' Cart.sum',
			),
			'Dart, obfuscated'           => array(
				"*** *** *** *** *** *** *** ***\npid: %1\$d, tid: %1\$d1, name 1.ui\nbuild_id: '1f2e'\nisolate_dso_base: 7%1\$d000, vm_dso_base: 7%1\$d000\n    #00 abs 00000071a%1\$d1f3 virt 00000000002b11f3 _kDartIsolateSnapshotInstructions+0x%2\$s\n    #01 abs 00000071a%1\$d777 _kDartIsolateSnapshotInstructions+0x1777",
				array( 4100, '3b1f3' ),
				array( 9177, '3b1f3' ),
				array( 4100, '4c200' ),
				' _kDartIsolateSnapshotInstructions+0x3b1f3',
			),
			'Android'                    => array(
				"java.lang.RuntimeException: cannot start Screen{%1\$s}\n\tat android.app.ActivityThread.launch(ActivityThread.java:%2\$d)\n\tat com.shop.App.start(App.java:3)\nCaused by: java.lang.IllegalStateException: cart %1\$s\n\tat java.util.ArrayList.get(ArrayList.java:%2\$d)\n\tat kotlin.collections.CollectionsKt.first(Unknown Source:%2\$d)\n\tat com.shop.Cart.lambda\$%3\$s\$%2\$d(Cart.java:%2\$d)\n\tat com.shop.Cart\$\$ExternalSyntheticLambda%2\$d.run(D8\$\$SyntheticClass:0)\n\tat com.shop.Cart.access\$%2\$d00(Cart.java:1)\n\tat com.shop.Screen\$%2\$d.onClick(Screen.java:%2\$d)\n\t... %2\$d more\n\tSuppressed: java.io.IOException: closing\n\t\tat com.shop.Disk.close%2\$d(Disk.java:1)\n\tCaused by: java.io.EOFException\n\t\tat com.shop.Disk.flush%2\$d(Disk.java:2)",
				array( '9f3c2e1', 2, 'sum' ),
				array( '77ab01c', 14, 'sum' ),
				array( '9f3c2e1', 2, 'pay' ),
				'java.lang.IllegalStateException com.shop.Cart.lambda$sum$2',
			),
			'Android, from logcat'       => array(
				"%1\$sFATAL EXCEPTION: main\r\n%1\$sProcess: com.shop, PID: 41\r\n%1\$sjava.lang.NullPointerException\r\n%1\$s\tat android.view.View.performClick(View.java:1)\r\n%1\$s\tat a.b.%2\$s(SourceFile:12)",
				array( '12-18 10:00:00.120  4100  4100 E AndroidRuntime: ', 'c' ),
				array( 'E/AndroidRuntime(  917): ', 'c' ),
				array( '12-18 10:00:00.120  4100  4100 E AndroidRuntime: ', 'd' ),
				'java.lang.NullPointerException a.b.c',
			),
			'Android, overflowing stack' => array(
				"java.lang.StackOverflowError: stack size 8MB\n" . str_repeat( "\tat com.shop.Tree.%1\$s(Tree.java:1)\n\tat com.shop.Tree.%2\$s(Tree.java:2)\n\tat com.shop.Tree.%3\$s(Tree.java:3)\n", 100 ),
				array( 'walk', 'visit', 'enter' ),
				array( 'visit', 'enter', 'walk' ),
				array( 'draw', 'measure', 'place' ),
				'java.lang.StackOverflowError com.shop.Tree.walk',
			),
			'Android, native'            => array(
				"signal 6 (SIGABRT), code -1\nbacktrace:\n  #00 pc 00000000000%1\$s  /apex/com.android.runtime/lib64/bionic/libc.so (abort+164) (BuildId: ab12)\n  #01 pc 00000000000%1\$s  /data/app/~~%1\$s==/com.shop/lib/arm64/libshop.so (Cart::%2\$s(int)+52) (BuildId: cd34)",
				array( '4f2a0', 'sum' ),
				array( '51b7c', 'sum' ),
				array( '4f2a0', 'pay' ),
				'SIGABRT Cart::sum(int)',
			),
			'iOS'                        => array(
				"*** Terminating app due to uncaught exception 'NSRangeException', reason: 'index %2\$d'\n0  CoreFoundation   0x00000001%1\$s2e88 __exceptionPreprocess + %2\$d\n1  libobjc.A.dylib  0x00000001%1\$s38d8 objc_exception_throw + 60\n2  Foundation       0x00000001%1\$s4000 -[__NSArrayM objectAtIndex:] + %2\$d\n3  My Shop          0x00000001%1\$sb6a0 %3\$s + %2\$d (Cart.swift:%2\$d)\n4  My Shop          0x00000001%1\$sc000 main + 64",
				array( 'a41c', 164, '$s4Shop4CartC3sumSiyF' ),
				array( 'b9d0', 172, '$s4Shop4CartC3sumSiyF' ),
				array( 'a41c', 164, '$s4Shop4CartC3paySiyF' ),
				'NSRangeException $s4Shop4CartC3sumSiyF',
			),
			'iOS, stripped'              => array(
				"Exception Type:  EXC_BAD_ACCESS (SIGSEGV)\nThread 0:\n0  Shop  0x0000000%1\$s0001 0x%1\$s0000 + %2\$d\n\nThread 4 Crashed:\n0  libswiftCore.dylib  0x00000001a41c2e88 0x1a4100000 + %2\$d\n1  UIKitCore  0x00000001a41c2e88 <redacted> + %2\$d\n2  Shop  0x0000000%1\$sb6a0 0x%1\$s0000 + %3\$d\n\nThread 5:\n0  Shop  0x0000000%1\$s0002 Shop + %2\$d",
				array( '102e4', 164, 112288 ),
				array( '1049c', 920, 112288 ),
				array( '102e4', 164, 340112 ),
				'EXC_BAD_ACCESS Shop + 112288',
			),
			'iOS, in the system alone'   => array(
				"0  CoreFoundation  0x%1\$s1 __exceptionPreprocess + 164\n1  libobjc.A.dylib  0x%1\$s2 objc_exception_throw + 60\n2  UIKitCore  0x%1\$s3 %2\$s + 8\n3  Shop  0x%1\$s4 Shop + 4096\n4  dyld  0x%1\$s5 start + 2240",
				array( '1a41c', '-[UITableView endUpdates]' ),
				array( '1b9d0', '-[UITableView endUpdates]' ),
				array( '1a41c', '-[UINavigationController pushViewController:]' ),
				' -[UITableView endUpdates]',
			),
		);
	}

	private function group( $trace, $message = 'Something broke' ) {
		return $this->app(
			'POST',
			'/crashes/report',
			array(
				'message'     => $message,
				'stack_trace' => $trace,
			)
		)->body['crash_id'];
	}

	#[DataProvider( 'runtimes' )]
	public function test_two_runs_of_a_bug_share_a_group_and_two_bugs_under_the_same_frames_do_not( $template, $run, $other_run, $other_bug, $shown ) {
		$id    = $this->group( vsprintf( $template, $run ) );
		$crash = $this->save( 'GET', "/crashes/{$id}" );

		$this->assertSame( $shown, "{$crash['error_type']} {$crash['location']}" );
		$this->assertSame( $id, $this->group( vsprintf( $template, $other_run ), 'Something else was in the message' ) );
		$this->assertNotSame( $id, $this->group( vsprintf( $template, $other_bug ) ) );
	}

	public function test_the_fingerprint_is_the_hash_of_the_type_and_two_own_frames() {
		$id = $this->group( array( '#0 List.first (dart:core/list.dart:1:1)', '#1 Cart.sum (package:shop/cart.dart:4:7)', '#2 Page.build (package:shop/page.dart:9:1)', '#3 main (package:shop/main.dart:1:1)' ), 'Bad state: No element' );

		$this->assertSame( hash( 'sha256', "Bad state\nCart.sum cart.dart\nPage.build page.dart" ), $this->save( 'GET', "/crashes/{$id}" )['fingerprint'] );
	}

	public function test_two_types_of_error_in_one_place_are_two_groups() {
		$this->assertNotSame( $this->group( 'sum@main.jsbundle:1:2', 'TypeError: a' ), $this->group( 'sum@main.jsbundle:1:2', 'RangeError: a' ) );
	}

	public function test_without_frames_the_message_counts_with_its_numbers_masked() {
		$id = $this->group( '', 'Order 812 of ' . self::INSTALL . ' took 1.5s at 0x7fa3 in Screen{9f3c2e1}' );

		$this->assertSame( $id, $this->group( '...', 'Order -7 of ' . self::OTHER . ' took 20s at 0xdeadbe01 in Screen{ab01c77}' ) );
		$this->assertNotSame( $id, $this->group( '', 'Refund 812 of ' . self::INSTALL . ' took 1.5s at 0x7fa3 in Screen{9f3c2e1}' ) );
	}
}
