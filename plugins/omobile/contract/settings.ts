import { trustedProxiesSetting } from '#contract';

export const trustedProxies = trustedProxiesSetting( 'omobile', 'Network' );
