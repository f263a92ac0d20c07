/** The upper halves of the code pages of Excel's “CSV (MS-DOS)”, which browsers do not decode. */
const DOS: Record< string, string > = {
	ibm850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
	ibm852: 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
};

export function decode( bytes: Uint8Array, encoding: string ): string {
	const upper = DOS[ encoding ];
	if ( upper ) {
		return Array.from(
			bytes,
			( byte ) => upper[ byte - 128 ] ?? String.fromCharCode( byte )
		).join( '' );
	}
	// As a stream, because some Node releases otherwise read windows-1252 as Latin-1 and lose the euro sign.
	const decoder = new TextDecoder( encoding );
	const text = decoder.decode( bytes, { stream: true } ) + decoder.decode();
	// The Vietnamese code page keeps tone marks apart from their letters, where no search would find them.
	return encoding === 'windows-1258' ? text.normalize() : text;
}
